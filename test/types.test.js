import fs from 'node:fs';
import { join } from 'node:path';
import { compile, safe, template } from 'backslashc';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { PACKAGE, Project } from './support/project.js';
import { errorOf, inMemory } from './support/variants.js';

const STRICT = { strict: true };
const TREE = '\\def tree n {\\upcase \\n.name \\for \\in c n.children {\\tree \\c}}\\tree \\root';
const nested = (leaf, depth) => (depth ? `{ name: 'a', children: [${nested(leaf, depth - 1)}] }` : leaf);

/** A template, data that renders, data that does not, and compile options. The data is both JavaScript and TypeScript. */
const CASES = [
  ['plain', ['', '{}', '{ extra: 1 }', 'new Map()'], []],
  ['\\title', ['', '{ other: 1 }', '{ title: null }', '{ title: [1] }', 'new Product()'], []],
  [
    '\\* \\v 2',
    ['{ v: 1 }', '{ v: 1n }', "{ v: new Decimal('1.5') }", '{ v: 1, extra: 2 }', "new Map([['v', 1]])"],
    ['', '{}', "{ v: '1' }", '{ v: null }', '{ v: undefined }', '{ v: new Date() }', '{ v: {} }'],
  ],
  ['\\upcase \\s', ["{ s: 'a' }", "{ s: safe('<b>') }"], ['{ s: 1 }', "{ s: ['a'] }", "{ s: { text: 'a' } }"]],
  ['\\date "y" \\at', ['{ at: new Date() }', "{ at: '2020-01-01' }"], ['{ at: true }', '{}']],
  ['\\round \\x scale: \\digits', ['{ x: 1 }', '{ x: 1, digits: 2 }'], ["{ x: 1, digits: '2' }"]],
  [
    '\\* \\p.price 2',
    ['{ p: new Product() }', "{ p: { price: 1, name: 'x' } }", "{ p: new Map([['price', 1]]) }"],
    ['{}', '{ p: null }', '{ p: {} }', '{ p: [] }', "{ p: { price: 'x' } }"],
  ],
  ['\\user.name', ['{}', '{ user: null }', '{ user: { id: 1 } }'], ["{ user: 'a' }", '{ user: 1 }', '{ user: [1] }']],
  [
    '\\for \\in p products {\\p.name \\* \\p.price 2}',
    [
      '{}',
      '{ products: null }',
      '{ products: Object.freeze([new Product()]) }',
      '{ products: new Set([{ price: 1 }]) }',
    ],
    ['{ products: [{}] }', '{ products: [null] }', '{ products: { price: 1 } }', "{ products: 'ab' }"],
  ],
  ['\\for \\in x xs {\\* \\x 2}', ['{ xs: new Uint8Array(2) }', '{ xs: new BigInt64Array(2) }'], ["{ xs: ['a'] }"]],
  ['\\for \\in x xs {\\upcase \\x}', ["{ xs: ['a'] }"], ['{ xs: new Uint8Array(2) }']],
  ['\\for \\in x xs {\\* \\x \\rate}', ['{ xs: [] }'], ["{ xs: [1], rate: 'a' }"]],
  ['\\for \\in x xs {\\* \\forloop.element 2}', ['{ xs: [1] }'], ["{ xs: ['a'] }"]],
  [
    '\\for \\in x xs {\\* \\x.n 2 \\if x.stop \\break}',
    ['{ xs: [{ n: 1, stop: true }, {}] }'],
    ["{ xs: [{ n: 'a' }] }"],
  ],
  ['\\for \\in x xs {\\if x.skip \\continue \\* \\x.n 2}', ['{ xs: [{ skip: true }] }'], ["{ xs: [{ n: 'a' }] }"]],
  ['\\for \\in x xs {\\x} \\else {\\* \\v 2}', ['{ v: 1 }'], ['{ xs: [1] }']],
  [
    '\\for items {\\* \\price \\rate}',
    [
      '{ items: [{ price: 1 }], rate: 2 }',
      '{ items: { rate: 1 }, price: 2 }',
      "{ items: [1, 'a', null, [2]], price: 1, rate: 2 }",
    ],
    [
      "{ items: [{ price: 'a' }], rate: 2 }",
      "{ items: { price: 'a' }, rate: 2 }",
      "{ items: [{ price: 1 }], rate: 'a' }",
      '{ items: 1 }',
    ],
  ],
  ['\\upcase \\name \\for items {\\* \\name 2}', ["{ name: 'a', items: [{ name: 1 }] }"], ['{ name: 1 }']],
  ['\\if show {\\* \\v 2}', ['', '{ show: false, v: null }'], ["{ show: true, v: 'a' }"]],
  ['\\if user {\\* \\user.age 2}', ['{}', '{ user: false }', '{ user: null }'], ['{ user: {} }', '{ user: 1 }']],
  ['\\unless user none \\else {\\* \\user.age 2}', ['{ user: false }'], ['{ user: {} }']],
  ['\\if \\and a a.b {\\* \\a.b.c 2}', ['{ a: false }', '{ a: { b: false } }'], ['{ a: { b: {} } }']],
  ['\\if \\nonEmpty \\xs {\\for \\in x xs {\\* \\x.n 2}}', ['{}', "{ xs: '' }"], ['{ xs: [{}] }', "{ xs: 'a' }"]],
  ['\\if \\nonEmpty \\o {\\* \\o.n 2}', ['{ o: {} }'], ["{ o: { n: 'a' } }"]],
  [
    '\\match kind \\case 1 {\\* \\v 2} \\case 2 {\\upcase \\v}',
    ['{ kind: 1, v: 1 }', "{ kind: 2, v: 'a' }"],
    ['{ kind: 1, v: [] }'],
  ],
  ['\\if isNumber {\\* \\v 2} \\else \\v', ["{ v: 'n/a' }"], []],
  ['\\if \\= \\v none {} \\elsif \\> \\v 1 many', ["{ v: 'none' }"], []],
  ['\\* \\default 1 \\v 2', ['{}', '{ v: undefined }'], ['{ v: null }', "{ v: 'a' }"]],
  ['\\* \\or a b 2', ['{ a: 1 }', '{ a: false, b: 1 }'], ["{ a: 'x' }", "{ b: 'x' }"]],
  ['\\v | ifEmpty 0 | abs', ['{}', '{ v: null }', "{ v: '' }"], ["{ v: 'a' }"]],
  ['\\+ \\x 1', ['{ x: 1 }', "{ x: ['a'] }"], ['{}', "{ x: 'a' }"]],
  ['\\+ \\a \\b', ["{ a: 'a', b: 'b' }", '{ b: [] }', '{ a: {}, b: {} }'], []],
  ['\\* \\+ \\a \\b 2', ['{ a: 1, b: 2 }'], ['{ a: 1 }', '{ a: [], b: 2 }']],
  ['\\< \\x 3', ['{ x: 1 }'], ["{ x: 'a' }"]],
  ['\\set v \\p.price \\* \\v 2', ["{ p: { price: 1 }, v: 'a' }"], ['{ p: {} }']],
  ['\\unless v {\\set v 1} \\* \\v 2', ['{}', '{ v: false }'], ["{ v: 'a' }"]],
  ['\\set sum 0 \\for \\in x xs {\\set sum \\+ \\sum \\x.n}', ['{ xs: [{ n: 1 }] }'], ["{ xs: [{ n: 'a' }] }"]],
  ['\\set v null \\for \\in x xs {\\if v {\\< \\v \\x} \\set v \\x}', ["{ xs: ['a', 'b'] }"], []],
  ['\\xs | map price | sum', ['{ xs: [{ price: 1 }] }'], ['{}', '{ xs: [{}] }', "{ xs: [{ price: 'a' }] }"]],
  ['\\xs | map {\\* _ 2}', ['{ xs: [1] }'], ["{ xs: ['a'] }"]],
  ['\\xs | filter price | map price | sum', ['{ xs: [{}, null, { price: false }] }'], ["{ xs: [{ price: 'a' }] }"]],
  ['\\for \\in x \\reverse \\sort \\xs on: k {\\* \\x.n 2}', ['{ xs: [{ n: 1 }] }'], ['{ xs: [{}] }', "{ xs: 'ab' }"]],
  ['\\for \\in x \\take 1 \\xs {\\* \\x.n 2}', ['{ xs: [{ n: 1 }, {}] }'], ["{ xs: [{ n: 'a' }] }"]],
  ['\\upcase \\take 1 \\s', ["{ s: 'ab' }"], ["{ s: ['a'] }"]],
  [
    '\\* \\head \\xs 2',
    ['{ xs: [1] }', "{ xs: [1, 'a'] }", '{ xs: new Set([1]) }'],
    ["{ xs: ['a', 1] }", "{ xs: 'ab' }"],
  ],
  ['\\* \\last \\xs 2', ["{ xs: ['a', 1] }"], ["{ xs: [1, 'a'] }"]],
  ['\\upcase \\. row 0 \\* \\. row 1 2', ["{ row: ['a', 1, true] }"], ["{ row: ['a', 'b'] }", '{ row: [1, 1] }']],
  [
    '\\* \\. table \\key 2',
    ["{ table: { a: 1 }, key: 'a' }", '{ table: [1], key: 0 }'],
    ['{ key: 0 }', "{ table: ['a'], key: 0 }"],
  ],
  ['\\for \\in v \\seq {\\a \\b} {\\* \\v 2}', ['{ a: 1, b: 2 }'], ['{ a: 1 }']],
  ['\\set o \\{k \\v} \\* \\o.k 2', ['{ v: 1 }'], ['{}']],
  [
    '\\use extras \\for \\groupBy kind \\xs {\\key \\sum \\map size \\items}',
    ['{ xs: [{ size: 1 }] }'],
    ["{ xs: [{ size: 'a' }] }"],
  ],
  ['\\def twice v {\\* \\v 2}\\twice \\a \\twice \\b.c', ['{ a: 1, b: { c: 2 } }'], ['{ a: 1, b: {} }']],
  ['\\def show v {\\v}\\show \\a \\* \\b 2 \\show \\b', ["{ a: 'x', b: 1 }"], ["{ b: 'x' }"]],
  ['\\def row {\\* \\p.n 2}\\for \\in p ps \\row', ['{ ps: [{ n: 1 }], p: 1 }'], ['{ ps: [{}] }']],
  [
    TREE,
    [`{ root: ${nested("{ name: 'z' }", 6)} }`],
    [`{ root: ${nested('{ name: 1 }', 6)} }`, `{ root: ${nested('{}', 6)} }`],
  ],
  [
    `${TREE}\\* \\root.total 2`,
    [`{ root: { total: 1, ...${nested("{ name: 'z' }", 3)} } }`],
    ["{ root: { name: 'a' } }"],
  ],
  [
    '\\def down v left {\\if \\> \\left 0 {\\* \\v.n 2 \\down \\v.next \\- \\left 1}}\\down \\first 2',
    ['{ first: { n: 1, next: { n: 2, next: {} } } }'],
    ["{ first: { n: 1, next: { n: 'a' } } }"],
  ],
  [
    '\\include "node"',
    [nested("{ name: 'z', children: [] }", 5)],
    [nested('{ name: 1, children: [] }', 5)],
    inMemory({ 'node.bac': '\\upcase \\name \\for children {\\include "node"}' }),
  ],
  [
    '\\include {cards/\\kind}',
    ["{ kind: 'a', v: 1 }", "{ kind: 'b', v: 'x' }"],
    ["{ kind: 'a', v: [] }"],
    inMemory({ 'cards/a.bac': '\\* \\v 2', 'cards/b.bac': '\\upcase \\v' }),
  ],
  ['\\if c {\\* \\valueOf 2}\\upcase \\var "first name"', ["{ 'first name': 'a' }"], ['{}']],
  [
    '\\user.name',
    ['{ user: { name: null } }', '{ user: { name: undefined } }'],
    ['', '{ user: {} }', '{ user: null }'],
    STRICT,
  ],
  ['\\if a {\\a.b} \\default 1 \\c \\if d.e \\f', ['', '{ a: { b: 1 } }'], ['{ a: {} }'], STRICT],
  ['\\for \\in x xs {\\x.a}', ['{ xs: null }', '{ xs: [{ a: 1 }] }'], ['{}', '{ xs: [{}] }'], STRICT],
  ['\\xs | map a', ['{ xs: [{ a: 1 }] }'], ['{ xs: [{}] }'], STRICT],
];

const PRELUDE = `import { safe } from 'backslashc/runtime'; import { Decimal } from 'decimal.js'; \
class Product { #cost = 1; get price() { return this.#cost; } }`;

const evaluate = (data) =>
  new Function('safe', 'Decimal', `${PRELUDE.replace(/import .*?;/g, '')} return ${data || 'undefined'};`)(
    safe,
    Decimal,
  );

/** The lines of main.ts, from 0, in which `tsc --strict` finds a fault. A fault in another file fails the test. */
function faultyLines(project, lines, compilerOptions) {
  const options = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2023'], types: [], ...compilerOptions };
  project.write({
    'package.json': '{"type": "module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions: options, files: ['src/main.ts'] }),
    'src/main.ts': lines.join('\n'),
  });
  const { stdout, stderr } = project.run(join(PACKAGE, 'node_modules/.bin/tsc'), ['--pretty', 'false']);
  const faults = stdout.split('\n').filter((line) => /^\S/.test(line));
  expect([stderr, ...faults.filter((line) => !line.startsWith('src/main.ts('))].join('')).toBe('');
  return [...new Set(faults.map((line) => Number(/\d+/.exec(line)) - 1))];
}

/** Of the `calls`, each `[template, options, arguments]`, those that `tsc` refuses. */
function refused(calls, compilerOptions) {
  const project = new Project().install();
  fs.symlinkSync(join(PACKAGE, 'node_modules/decimal.js'), project.path('node_modules/decimal.js'), 'junction');
  const modules = new Map();
  const lines = calls.map(([source, options, args], index) => {
    const { types } = compile(source, options);
    if (!modules.has(types)) {
      modules.set(types, modules.size);
      project.write({ [`src/t${modules.get(types)}.d.ts`]: types });
    }
    return `import page${index} from './t${modules.get(types)}.js'; page${index}(${args});`;
  });
  return faultyLines(project, [PRELUDE, ...lines], compilerOptions).map((line) => calls[line - 1]);
}

const callsOf = (column) => CASES.flatMap((row) => row[column].map((data) => [row[0], row[3], data]));

describe('the type of the data', () => {
  test.each(CASES)('the samples of %s render or fail as listed', (source, valid, invalid, options) => {
    const page = template(source, options);
    for (const data of valid) expect(page(evaluate(data))).toBeTypeOf('string');
    for (const data of invalid) expect(errorOf(() => page(evaluate(data))).code).not.toBe('internal-error');
  });

  test('takes the data that renders', () => {
    expect(refused(callsOf(1), { exactOptionalPropertyTypes: true })).toEqual([]);
  });

  test('refuses the data that does not', () => {
    const calls = callsOf(2);
    const found = refused(calls);
    expect(calls.filter((call) => !found.includes(call))).toEqual([]);
  });

  test('takes the data and options of every conformance case that renders', () => {
    const folder = join(PACKAGE, 'test/conformance');
    const calls = fs
      .readdirSync(folder)
      .filter((name) => name.endsWith('.jsonl'))
      .flatMap((name) => fs.readFileSync(join(folder, name), 'utf8').trim().split('\n'))
      .map((line) => JSON.parse(line))
      .filter((sample) => !sample.error)
      .map(({ template: source, files = {}, filename, compile: options, data, options: given }) => [
        source,
        { ...inMemory(files, filename), ...options },
        `${JSON.stringify(data)}, ${JSON.stringify({ ...given, python: undefined })}`,
      ]);
    expect(calls.length).toBeGreaterThan(900);
    expect(refused(calls).map(([source, , args]) => [source, args])).toEqual([]);
  });
});

describe('the declaration', () => {
  const ORDER = '\\customer.name \\for \\in p items {\\* \\p.price 2}';

  test('is marked as generated, and imports nothing', () => {
    const { types } = compile(ORDER);
    expect(types.split('\n')[0]).toBe('// Generated by backslashc. Do not edit.');
    expect(types).not.toMatch(/\bimport\b/);
  });

  test('serves interfaces, the render options and sinks', () => {
    const project = new Project({
      'src/page.d.ts': compile(ORDER).types,
      'src/bytes.d.ts': compile('\\* \\v 2', { output: 'bytes' }).types,
    }).install();
    const valid = [
      "import page, { type Data, type RenderOptions } from './page.js'; import bytes, { write } from './bytes.js';",
      "import type { RenderOptions as Original } from 'backslashc/runtime';",
      'interface Item { readonly price: number; sku: string } interface Person { id: number }',
      'interface Order { customer: Person; items: readonly Item[]; note?: string }',
      'declare const order: Order; const data: Data = order; const html: string = page(data);',
      'declare const labels: Record<string, string>; page({ customer: labels });',
      'declare const options: Required<Original>; page(order, options);',
      'declare const ours: Required<RenderOptions>; const theirs: Required<Original> = ours;',
      'const output: Uint8Array<ArrayBuffer> = bytes({ v: 1 });',
      'write((chunk) => chunk.byteLength, { v: 1 }); write({ write(chunk: Uint8Array) {} }, { v: 1 });',
    ];
    const invalid = [
      "page(order, { timezone: 'UTC' });",
      'const text: string = bytes({ v: 1 });',
      'write(() => {});',
      'write({}, { v: 1 });',
    ];
    expect(faultyLines(project, [...valid, ...invalid])).toEqual(invalid.map((_, index) => valid.length + index));
  });

  test('types a direct import, by the recipe in the manual', () => {
    const project = new Project({ 'src/views/order.html.backslash': ORDER }).install();
    expect(project.cli('types src/ -o .generated/').status).toBe(0);
    const manual = fs.readFileSync(join(PACKAGE, 'docs/types.md'), 'utf8');
    const { compilerOptions } = JSON.parse(/```json\n(.*?)```/s.exec(manual)[1]);
    const lines = [
      "import order, { type Data } from './views/order.html.backslash';",
      "import html from './views/order.html.backslash?render';",
      'order({ items: [{ price: html.length }] });',
      "order({ items: [{ price: '1' }] });",
    ];
    expect(faultyLines(project, lines, { ...compilerOptions, lib: ['esnext'], skipLibCheck: true })).toEqual([3]);
  });
});

describe('variables', () => {
  test.each([
    ['\\b \\a.x \\var "first name" \\b', ['a', 'b', 'first name']],
    ['\\set a 1 \\a \\set b \\b', ['b']],
    ['\\if c {\\set a 1} \\else {\\set a 2 \\set b 2} \\a \\b', ['b', 'c']],
    ['\\for \\in x xs {\\x \\forloop.index \\y}', ['xs', 'y']],
    ['\\for xs {\\y}', ['xs', 'y']],
    ['\\use extras \\for \\entries \\o {\\key \\value}', ['o']],
    ['\\def unused {\\a}\\def m p {\\p \\q \\inner}\\m \\b', ['b', 'inner', 'q']],
    ['\\def inner {\\p}\\def outer p {\\inner}\\outer 1', []],
    ['\\xs | map {\\_.a \\b}', ['b', 'xs']],
    ['\\use charcoal \\Each \\xs {\\Add _ \\index}', ['xs']],
  ])('of %s', (source, variables) => {
    expect(compile(source).variables).toEqual(variables);
  });
});

describe('a template too large to follow in full', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
  const chain = (count, body) =>
    `\\def m0_ v {\\* \\v.n \\deep \\set late 1}${lines(count, (i) => `\\def m${i + 1}_ v {${body(`\\m${i}_`)}}`)}\\m${count}_ \\top \\* \\late \\after`;

  test.each([
    ['doubling macros', chain(40, (call) => `\\if go {${call} \\v.a ${call} \\v.b}`)],
    ['a long chain of macros', chain(2000, (call) => `${call} \\v`)],
  ])('keeps its variables and its certain uses: %s', (_, source) => {
    const { types, variables } = compile(source);
    expect(variables).toEqual(expect.arrayContaining(['after', 'deep', 'top']));
    expect(types).toContain('after: Numeric;');
    expect(types).not.toContain('late: ');
    expect(types.length).toBeLessThan(1_000_000);
  });

  test('keeps every variable of a value with many origins', () => {
    const source = `\\set v \\if c \\v0_ ${lines(100, (i) => `\\elsif c \\v${i + 1}_ `)} \\v`;
    expect(compile(source).variables).toHaveLength(102);
  });
});
