import { compile } from 'backslashc';
import { expect, test } from 'vitest';
import { errorOf, rendered } from '../support/variants.js';
import { beside, USE } from './beside.js';

test('a path is relative to the file that uses it', () => {
  const options = beside({ 'parts/a.bac': USE, 'parts/pack.js': 'export const f = () => 1;' });
  expect(rendered('\\include "parts/a"\\f', {}, options)).toBe('1');
  expect(compile('\\include "parts/a"\\f', options).code).toContain('"./parts/pack.js"');
});

test('a package goes by its exports for import, and keeps its name in the module', () => {
  const exports = { './*': { require: './none.cjs', import: './esm/*.mjs' } };
  const options = beside(
    {
      'node_modules/@acme/kit/package.json': JSON.stringify({ exports }),
      'node_modules/@acme/kit/esm/money.mjs': "export const f = () => 'paid';",
    },
    'deep/page.bac',
  );
  expect(rendered('\\use "@acme/kit/money" \\f', {}, options)).toBe('paid');
  expect(compile('\\use "@acme/kit/money" \\f', options).code).toContain('from "@acme/kit/money"');
});

test.each(['nothing', '"./gone.js"', '"pack.js"', '"node:fs"', '"."', '"a\\u0000"'])('%s is unknown', (name) => {
  expect(errorOf(() => compile(`\\use ${name}`, beside(''))).code).toBe('unknown-pack');
});

test('a watcher hears of a pack that is missing', () => {
  const heard = [];
  const onDependency = (path, kind) => heard.push([path.split('/').pop(), kind]);
  errorOf(() => compile(USE, { ...beside({}), onDependency }));
  expect(heard).toContainEqual(['pack.js', 'missing']);
});
