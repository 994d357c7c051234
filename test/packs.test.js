import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, safe, template } from 'backslashc';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { PACKAGE, Project } from './support/project.js';
import { errorOf, failure, rendered } from './support/variants.js';

const USE = '\\use "./pack.js" ';

/** The compile options of a template beside `files`, or beside a pack.js of that text. */
function beside(files, name = 'page.txt.backslash') {
  const project = new Project(typeof files === 'string' ? { 'pack.js': files } : files);
  return { filename: project.path(name) };
}

describe('exports', () => {
  test.each([
    ['export function f(a, b) { return a + b; }', '\\f 1 2', '3'],
    ['export const f = (a) => -a, g = function () { return 7; };', '\\f \\g', '-7'],
    ['const a = (x) => x * 2; const b = a; export { b as f };', '\\f 2', '4'],
    ['export { f }; function f(x = 5) { return x; }', '\\f \\missing', '5'],
    ['export let f; f = (x) => x + 1;', '\\f 1', '2'],
    ['export function* f(n) { while (n) yield n--; }', '\\for \\f 3 {\\_}', '321'],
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
    expect(compile(USE, options).dependencies.map((path) => path.split('/').pop())).toEqual([
      'pack.js',
      'a.js',
      'b.js',
    ]);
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
    ['export async function f() {}', 'async'],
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

  test('are read without running the pack', () => {
    const options = beside("throw new Error('ran'); export const f = () => 1;");
    expect(compile(`${USE}\\f`, options).code).toContain('"./pack.js"');
    expect(errorOf(() => template(`${USE}\\f`, options))).toMatchObject({
      code: 'bad-pack',
      cause: { message: 'ran' },
    });
  });
});

describe('finding a pack', () => {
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
});

describe('values', () => {
  /** What a pack's function gets for the argument `source`. */
  function received(source, data) {
    const options = beside('export const keep = (box, value) => { box.value = value; };', 'page.html.backslash');
    const box = new (class {})();
    template(`${USE}\\keep \\box ${source}`, options)({ ...data, box });
    return box.value;
  }

  test.each([
    ['{<b>\\name</b>}', '<b>Ada</b>'],
    ['2.50', 2.5],
    ['\\/ 1 3', 1 / 3],
    ['12345678901234567890.0', 12345678901234567890n],
    ['\\^ 10 30', 1e30],
    ['\\timestamp "2020-01-02T03:04+01:00"', new Date('2020-01-02T02:04Z')],
    ['\\.. 1 3', [1, 2, 3]],
    ['\\append 1.50 \\[]', [1.5]],
    ['\\{a \\seq {1.0 \\{b \\html}}}', { a: [1, { b: '<i>' }] }],
    ['\\missing', undefined],
    ['null', null],
  ])('%s arrives as a plain value', (source, value) => {
    expect(received(source, { name: 'Ada', html: safe('<i>') })).toStrictEqual(value);
  });

  test('a number beyond JavaScript is an error', () => {
    expect(errorOf(() => received('\\^ 10 400')).code).toBe('out-of-range');
  });

  test('a key called __proto__ stays a key', () => {
    expect(Object.keys(received('\\{"__proto__" \\{a 1}}'))).toEqual(['__proto__']);
  });

  test("the caller's instances arrive as they are", () => {
    for (const value of [new (class {})(), new Decimal(1), new Date(), new Set(), 1n]) {
      expect(received('\\value', { value })).toBe(value);
    }
  });

  test('cyclic, deep and endless data arrive', () => {
    const ring = { list: [] };
    ring.list.push(ring);
    const copy = received('\\ring', { ring });
    expect(copy.list[0]).toBe(copy);
    let deep = [];
    for (let i = 0; i < 100_000; i++) deep = [deep];
    expect(received('\\deep', { deep })).toHaveLength(1);
    const from = (n) => ({
      n,
      get next() {
        return from(n + 1);
      },
    });
    expect(received('\\first', { first: from(0) }).next.next.n).toBe(2);
  });

  test("a function changes neither the template's constants nor the caller's arrays", () => {
    const page = template(
      `${USE}\\grow \\seq {\\seq {1}}\\grow \\xs`,
      beside('export const grow = (xs) => xs[0].push(0);'),
    );
    const data = { xs: [[1, 2]] };
    expect([page(data), page(data)]).toEqual(['23', '23']);
  });

  test('a result is data unless it is safe', () => {
    const pack = `import { safe } from 'backslashc/runtime';
      export const same = (x) => x; export const bold = (x) => safe('<b>' + x + '</b>');`;
    expect(rendered(`${USE}<p>\\same "<i>" \\bold "x"</p>`, {}, beside(pack, 'page.html.bac'))).toBe(
      '<p>&lt;i&gt; <b>x</b></p>',
    );
  });

  test('calls keep their number and order', () => {
    const page = template(
      `${USE}\\nil \\next \\for \\in i \\.. 1 2 {\\next\\next}`,
      beside('let n = 0; export const next = () => ++n;'),
    );
    expect(page()).toBe('2345');
  });

  test.each([
    ["throw new RangeError('no')", { code: 'command-threw', reason: '\\f threw: no', cause: expect.any(RangeError) }],
    ['throw null', { code: 'command-threw', cause: null }],
    ['throw Object.create(null)', { code: 'command-threw' }],
    ["return Promise.reject(new Error('late'))", { code: 'promise-in-data' }],
  ])('%s is reported at the call', (body, expected) => {
    const error = failure(`${USE}\na\n  \\f`, {}, beside(`export function f() { ${body}; }`));
    expect(error).toMatchObject({ ...expected, line: 3, column: 3 });
  });
});

describe('template()', () => {
  test('loads what a pack imports', () => {
    const options = beside({
      'pack.js': `import { basename } from 'node:path'; import { createRequire } from 'node:module';
        import esm, { named } from 'esm'; import cjs from 'cjs'; import local from './local.cjs';
        import table from './table.json' with { type: 'json' }; import { own } from '#own';
        const require = createRequire(import.meta.url); const __dirname = 'mine';
        export const f = () => [basename('/a/b'), esm, named, cjs(), local, table.k, own, require('cjs')(), __dirname].join();`,
      'package.json': '{"imports": {"#own": "./own.js"}}',
      'own.js': 'export const own = 6;',
      'local.cjs': 'module.exports = 4;',
      'table.json': '{"k": 5}',
      'node_modules/esm/package.json': '{"type": "module", "exports": {"import": "./index.js"}}',
      'node_modules/esm/index.js': 'export default 1; export const named = 2;',
      'node_modules/cjs/index.js': 'module.exports = () => 3;',
    });
    expect(template(`${USE}\\f`, options)()).toBe('b,1,2,3,4,5,6,3,mine');
  });

  test('imports CommonJS and chooses among exports as a compiled module does', () => {
    const transpiled = `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 1; exports.named = 2;`;
    const project = new Project({
      'package.json': '{"type": "commonjs"}',
      'pack.mjs': `import a, { named } from 'transpiled'; import * as all from 'transpiled'; import b from './b.cjs';
        import c from './c.js'; import d from './d.js'; import sync from 'dual';
        export const f = () => [a.default, named, all.default.named, b.default, c.default, d, sync].join();`,
      'b.cjs': transpiled,
      'c.js': transpiled,
      'd.js': `module.exports = require('transpiled').default + require('./c.js').default;`,
      'node_modules/transpiled/index.js': transpiled,
      'node_modules/dual/package.json': '{"exports": {"module-sync": "./sync.mjs", "default": "./other.mjs"}}',
      'node_modules/dual/sync.mjs': 'export default "sync";',
      'node_modules/dual/other.mjs': 'export default "other";',
    }).install();
    const args = ['\\use "./pack.mjs" \\f', { filename: project.path('page.bac') }];
    project.write({ 'page.mjs': compile(...args).code });
    expect([template(...args)(), project.render('page.mjs')]).toEqual(['1,2,2,1,1,2,sync', '1,2,2,1,1,2,sync']);
  });

  test('runs a pack once, and again after an edit to it or to what it imports', () => {
    const pack = (mark) => `import { step } from './step'; let n = 0; export const f = () => '${mark}' + (n += step);`;
    const project = new Project({ 'pack.js': pack('a'), 'step.ts': 'export const step: number = 1;' });
    const render = () => template(`${USE}\\f`, { filename: project.path('page.bac') })();
    expect([render(), render()]).toEqual(['a1', 'a2']);
    project.write({ 'pack.js': pack('b') });
    expect(render()).toBe('b1');
    project.write({ 'step.ts': 'export const step = 5;' });
    expect(render()).toBe('b5');
  });
});

test('the example renders', () => {
  const filename = join(PACKAGE, 'examples/pack/basket.html.backslash');
  const data = JSON.parse(readFileSync(join(PACKAGE, 'examples/pack/basket.json'), 'utf8'));
  const html = rendered(readFileSync(filename, 'utf8'), data, { filename });
  expect(html).toContain('<h1>2 items</h1>');
  expect(html).toContain('<li>Salt &amp; pepper: €4.50 <span title="4 of 5">★★★★☆</span></li>');
});
