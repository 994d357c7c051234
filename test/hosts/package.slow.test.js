import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';

const INSTALL_TIME = 600_000;
const TSC = join(PACKAGE, 'node_modules/typescript/bin/tsc');
const manifest = JSON.parse(fs.readFileSync(join(PACKAGE, 'package.json'), 'utf8'));

function succeed(project, command, args, options) {
  const { status, stdout, stderr } = project.run(command, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The files that a clone would hold. Packing builds, which must not happen under the other tests' feet. */
function checkout() {
  const copy = new Project();
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: PACKAGE,
  });
  for (const name of String(listed).split('\0')) {
    if (name && fs.existsSync(join(PACKAGE, name))) fs.cpSync(join(PACKAGE, name), copy.path(name));
  }
  return copy;
}

function expectToWorkFrom(source) {
  const app = new Project({ 'package.json': '{}', 'templates/hello.html.backslash': '<p>\\name</p>' });
  succeed(app, 'npm', ['install', '--prefer-offline', '--no-audit', source]);
  succeed(app, 'npx', ['--no', '--', 'backslashc', 'templates/', '-o', 'dist/']);
  expect(app.render('dist/hello.html.js', { name: '<' })).toBe('<p>&lt;</p>');
  return app;
}

test('the tarball is lean, passes publint, and works once installed', { timeout: INSTALL_TIME }, async () => {
  const copy = checkout();
  fs.symlinkSync(join(PACKAGE, 'node_modules'), copy.path('node_modules'), 'junction');
  const [{ filename, files }] = JSON.parse(succeed(copy, 'npm', ['pack', '--json', '--silent']));
  // npm sets this bit only when it first links the command, so a later build must set it itself.
  expect(succeed(copy, copy.path(manifest.bin.backslashc), ['--version'])).toContain(manifest.version);
  const needed = /^(lib\/.*\.(js|js\.map|d\.ts|md)|editor\/.*|LICENSE|README\.md|package\.json)$/;
  expect(files.map(({ path }) => path).filter((path) => !needed.test(path))).toEqual([]);

  const tarball = new Uint8Array(fs.readFileSync(copy.path(filename))).buffer;
  expect((await publint({ pack: { tarball }, level: 'warning', strict: true })).messages).toEqual([]);

  const app = expectToWorkFrom(copy.path(filename));
  expect(Object.keys(manifest.peerDependencies).filter((name) => app.has(`node_modules/${name}`))).toEqual([]);
  const entries = Object.entries(manifest.exports).filter(([path, target]) => target.default && !path.includes('*'));
  expect(app.node(entries.map(([path]) => `import 'backslashc${path.slice(1)}';`).join(''))).toBe('');
});

test('a git URL installs and works', { timeout: INSTALL_TIME }, () => {
  const copy = checkout();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']]) succeed(copy, 'git', args);
  expectToWorkFrom(`git+file://${copy.root}`);
});

test.each(['vite', 'rollup', 'esbuild', 'webpack', 'express'])('require gives the function of %s', (entry) => {
  const script = `const main = require('backslashc/${entry}'); console.log(typeof main, main.default === main)`;
  expect(succeed(new Project().install(), process.execPath, ['-e', script])).toBe('function true\n');
});

test('backslashc/client types direct imports, and declared templates get their own types', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    types: ['backslashc/client'],
    allowArbitraryExtensions: true,
    rootDirs: ['src', '.generated'],
  };
  const project = new Project({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/price.html.backslash': '\\* \\price 2',
    'src/main.ts': `import page from './a.backslash';
      import bytes, { write } from './a.bac?bytes';
      import html from './a.html.backslash?render';
      import price from './price.html.backslash';
      export const texts: string[] = [page({ a: 1 }, { timeZone: 'UTC' }), html, price({ price: 1 })];
      export const response = new Response(bytes());
      write((chunk) => chunk.length, {});
      // @ts-expect-error
      page().byteLength;
      // @ts-expect-error
      price({ price: [] });`,
  }).install();
  project.cli('types src -o .generated');
  expect(project.run(process.execPath, [TSC])).toMatchObject({ status: 0, stdout: '' });
});
