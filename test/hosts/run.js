// `npm run test:hosts [-- NAME...]`: the conformance cases on other hosts, and the tests that need their programs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { PACKAGE, PATH } from '../support/setup/programs.js';
import { NEWEST_NODE, OLDEST_NODES, provideNode } from './nodes.js';
import { buildWorker } from './workerd.js';

const BIN = join(PACKAGE, 'test/hosts/others/node_modules/.bin');
const CASES = join(PACKAGE, 'test/hosts/compiling-host.js');
const VITEST = [join(PACKAGE, 'node_modules/vitest/vitest.mjs'), 'run'];

/** The tests of what differs between versions of Node: its loaders, `require` and module resolution. */
const NODE_TESTS = ['test/plugins/register', 'test/packs', 'test/hosts/loading', 'test/stored-modules'];
const PEER_TESTS = ['test/plugins/bundlers', 'test/plugins/eleventy'];

const env = { ...process.env, PATH: [PATH, BIN].join(delimiter), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

const run = (program, ...args) => spawnSync(program, args, { cwd: PACKAGE, stdio: 'inherit', env }).status === 0;

function runHost(program, ...args) {
  const [version] = /\d[\d.-]+/.exec(spawnSync(program, ['--version'], { encoding: 'utf8', env }).stdout) ?? [];
  console.log(`\n${basename(program)} ${version}`);
  return run(program, ...args);
}

function checkNode(version, folder) {
  const node = provideNode(version);
  return runHost(node, CASES, folder) && run(node, ...VITEST, ...NODE_TESTS);
}

const DENO_FLAGS = ['--allow-all', '--no-lock', '--node-modules-dir=manual'];

/** Each gets a scratch folder in which the package is installed, and says whether it passed. */
const CHECKS = {
  node: (folder) => checkNode(NEWEST_NODE, folder),
  bun: (folder) => runHost(join(BIN, 'bun'), '--no-install', CASES, folder),
  deno: (folder) => runHost(join(BIN, 'deno'), 'run', ...DENO_FLAGS, CASES, folder),
  workerd: async (folder) => runHost(join(BIN, 'workerd'), 'test', await buildWorker(folder)),
  ...Object.fromEntries(
    OLDEST_NODES.map((version) => [`node-${version.split('.')[0]}`, (folder) => checkNode(version, folder)]),
  ),
  peers: () => run(process.execPath, ...VITEST, '--mode', 'oldest-peers', ...PEER_TESTS),
  install: () => run(process.execPath, ...VITEST, '--mode', 'install'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const failed = [];
for (const name of names) {
  if (!Object.hasOwn(CHECKS, name)) throw new Error(`${name} is none of ${Object.keys(CHECKS).join(', ')}`);
  const folder = mkdtempSync(join(tmpdir(), 'backslashc-'));
  try {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(PACKAGE, join(folder, 'node_modules/backslashc'), 'junction');
    if (!(await CHECKS[name](folder))) failed.push(name);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : `\nPassed: ${names.join(', ')}`);
process.exitCode = failed.length > 0 ? 1 : 0;
