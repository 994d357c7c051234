import { compile, template } from 'backslashc';
import { expect, test } from 'vitest';
import { errorOf, rendered } from '../support/variants.js';
import { beside, USE } from './beside.js';

test.each([
  ['export function f(a, b) { return a + b; }', '\\f 1 2', '3'],
  ['export const f = (a) => -a, g = function () { return 7; };', '\\f \\g', '-7'],
  ['const a = (x) => x * 2; const b = a; export { b as f };', '\\f 2', '4'],
  ['export { f }; function f(x = 5) { return x; }', '\\f \\missing', '5'],
  ['export let f; f = (x) => x + 1;', '\\f 1', '2'],
  ['export const f = ([a, b], c) => a + b + c;', '\\f \\seq {1 2} 3', '6'],
  ['export const f = (a, { b = 1, c: d }) => [a, b, d].join();', '\\f 0 c: 2 e: 3', '0,1,2 e: 3'],
  ['export const f = ({ b = 1 } = {}) => b;', '{\\f}{\\f b: 2}', '12'],
  ['export const f = (a, b) => a + b;', '\\lit b | f a', 'ab'],
  ['export const upcase = (a, b) => a + b;', '\\upcase a b', 'ab'],
  ['export default function () {} export const größe = () => 1;', '\\default 2 \\größe', '1'],
  ['#!/usr/bin/env node\nexport const f = () => import.meta.url.endsWith("/pack.js");', '\\f', 'true'],
])('%s', (pack, source, output) => {
  expect(rendered(USE + source, {}, beside(pack))).toBe(output);
});

test('that are plainly no function stay free as names of variables', () => {
  const values = [
    '1',
    '-1 * 2',
    '`x`',
    '{}',
    '[]',
    'new Map()',
    'Object.freeze({})',
    'class {}',
    'Symbol()',
    'Math.PI',
    'v_0',
  ];
  const pack = values.map((value, index) => `export const v_${index} = ${value};`).join('') + 'export let cache;';
  const source = values.map((_, index) => `\\v_${index}`).join(' ');
  expect(compile(USE + source, beside(pack)).variables).toHaveLength(values.length);
});

test('are followed through other modules, also in a circle', () => {
  const options = beside({
    'pack.js': `export * from './lib/a.js'; export { default as b } from './lib/b.js';
        import { c as d } from './lib/b.js'; export { d }; export * as all from './lib/b.js';`,
    'lib/a.js': "export * from '../pack.js'; export const a = () => 'a';",
    'lib/b.js': "export default (x) => 'b' + x; export const c = () => 'c';",
  });
  expect(rendered(`${USE}\\a\\d\\b 1`, {}, options)).toBe('acb1');
  expect(compile(USE, options).dependencies.map((path) => path.split('/').pop())).toEqual(['pack.js', 'a.js', 'b.js']);
});

test('may be TypeScript', () => {
  const options = beside({
    'pack.ts': `export { Money, rate } from './money.js'; export enum Size { Small = 3 } export namespace N { export const x = 1; }
        export function f(a: string): string;
        export function f<T>(this: void, a: T, { times = Size.Small }: { times?: number } = {}) { return String(a).repeat(times); }
        export const g = ((a: number) => a) satisfies Function;`,
    'money.ts': 'export interface Money { cents: number } export const rate = (): number => 2;',
  });
  expect(rendered('\\use "./pack.ts" \\f \\g \\rate', {}, options)).toBe('222');
});

test.each([
  ['export const f = (...all) => all;', 'rest parameter'],
  ['export const f = (a, { b, ...others }) => a;', 'rest element'],
  ['export const f = ({ [key]: b }) => b;', 'computed name'],
  ['export const f = memoize((a) => a);', 'result of a call'],
  ['export const f = Math.max;', 'only by running'],
  ['export const { f } = helpers;', 'only by running'],
  ["export { join as f } from 'node:path';", 'node:path'],
  ["export { f } from './pack.js';", 'nothing defines it'],
])('%s is refused, with the forms that can be read', (pack, reason) => {
  const error = errorOf(() => compile(`\n ${USE}`, beside(pack)));
  expect(error).toMatchObject({ code: 'bad-pack', line: 2, column: 2 });
  expect(error.reason).toContain('pack.js exports f,');
  expect(error.reason).toContain(reason);
  expect(error.hint).toContain('export function');
});

test.each([
  ['export const match = () => 1;', 'reserved word'],
  ['export const $ = () => 1;', 'only letters'],
  ['module.exports = { f() {} };', 'CommonJS'],
  ['export default { f() {} };', 'default export'],
  ["export * from './gone.js';", '"./gone.js"'],
  ['\nexport const = 1;', '(2:13)'],
])('the pack %j is refused', (pack, reason) => {
  expect(errorOf(() => compile(USE, beside(pack)))).toMatchObject({
    code: 'bad-pack',
    reason: expect.stringContaining(reason),
  });
});

test('exports are read without running the pack', () => {
  const options = beside("throw new Error('ran'); export const f = () => 1;");
  expect(compile(`${USE}\\f`, options).code).toContain('"./pack.js"');
  expect(errorOf(() => template(`${USE}\\f`, options))).toMatchObject({
    code: 'bad-pack',
    cause: { message: 'ran' },
  });
});
