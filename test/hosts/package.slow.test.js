import fs from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { RUNTIME_ENTRIES } from '../../lib/compiler/project/own-package.js';
import { PACKAGE, Project } from '../support/project.js';
import { checkout, expectToWorkAfter, INSTALL_TIME, succeed } from './installing.js';

const TSC = join(PACKAGE, 'node_modules/typescript/bin/tsc');
const manifest = JSON.parse(fs.readFileSync(join(PACKAGE, 'package.json'), 'utf8'));

test('the tarball is lean, passes publint, and works once installed', { timeout: INSTALL_TIME }, async () => {
  const copy = checkout();
  fs.symlinkSync(join(PACKAGE, 'node_modules'), copy.path('node_modules'), 'junction');
  const [{ filename, files }] = JSON.parse(succeed(copy, 'npm', ['pack', '--json', '--silent']));
  // npm sets this bit only when it first links the command, so a later build must set it itself.
  expect(succeed(copy, copy.path(manifest.bin.backslashc), ['--version'])).toContain(manifest.version);
  const needed = /^(lib\/.*\.(c?js|js\.map|d\.ts|md|cache)|editor\/.*|LICENSE|README\.md|package\.json)$/;
  expect(files.map(({ path }) => path).filter((path) => !needed.test(path))).toEqual([]);

  const tarball = new Uint8Array(fs.readFileSync(copy.path(filename))).buffer;
  expect((await publint({ pack: { tarball }, level: 'warning', strict: true })).messages).toEqual([]);

  const app = expectToWorkAfter('npm', 'install', '--prefer-offline', '--ignore-scripts', copy.path(filename));
  expect(Object.keys(manifest.peerDependencies).filter((name) => app.has(`node_modules/${name}`))).toEqual([]);
  const entries = Object.entries(manifest.exports).filter(([path, target]) => target.default && !path.includes('*'));
  const specifiers = [...entries.map(([path]) => `backslashc${path.slice(1)}`), ...RUNTIME_ENTRIES];
  expect(app.node(specifiers.map((specifier) => `import '${specifier}';`).join(''))).toBe('');
});

test('the lock files name no registry of their own', () => {
  for (const name of ['package-lock.json', 'test/hosts/others/package-lock.json']) {
    expect(fs.readFileSync(join(PACKAGE, name), 'utf8')).not.toMatch(
      /"resolved": "(?!https:\/\/registry\.npmjs\.org\/)/,
    );
  }
});

test.each(['vite', 'rollup', 'esbuild', 'webpack', 'express', 'eleventy'])(
  'require gives the function of %s',
  (entry) => {
    const script = `const main = require('backslashc/${entry}'); console.log(typeof main, main.default === main)`;
    expect(succeed(new Project().install(), process.execPath, ['-e', script])).toBe('function true\n');
  },
);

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
      import stream from './a.backslash?stream';
      import html from './a.html.backslash?render';
      import price from './price.html.backslash';
      export const texts: string[] = [page({ a: 1 }, { timeZone: 'UTC' }), html, price({ price: 1 })];
      export const response = new Response(bytes());
      export const streamed = new Response(stream({ a: Promise.resolve(1) }));
      write((chunk) => chunk.length, {});
      // @ts-expect-error
      page().byteLength;
      // @ts-expect-error
      price({ price: [] });`,
  }).install();
  project.cli('types src -o .generated');
  expect(project.run(process.execPath, [TSC])).toMatchObject({ status: 0, stdout: '' });
});

test('the oldest peers that package.json admits are those that `npm run test:hosts` tries', () => {
  const { dependencies } = JSON.parse(fs.readFileSync(join(PACKAGE, 'test/hosts/others/package.json'), 'utf8'));
  const floor = (version) => /\d[\d.]*/.exec(version)[0].replace(/(\.0)+$/, '');
  for (const [name, range] of Object.entries(manifest.peerDependencies))
    expect(floor(dependencies[name])).toBe(floor(range));
});
