import { inMemory } from '../support/variants.js';

const STRICT = { strict: true };
const TREE = '\\def tree n {\\upcase \\n.name \\for \\in c n.children {\\tree \\c}}\\tree \\root';
const nested = (leaf, depth) => (depth ? `{ name: 'a', children: [${nested(leaf, depth - 1)}] }` : leaf);

/** A template, data that renders, data that does not, and compile options. The data is both JavaScript and TypeScript. */
const CLASSIC = [
  ['plain', ['', '{}', '{ extra: 1 }', 'new Map()'], []],
  ['\\title', ['', '{ other: 1 }', '{ title: null }', '{ title: [1] }', 'new Product()'], []],
  [
    '\\* \\v 2',
    ['{ v: 1 }', '{ v: 1n }', "{ v: new Decimal('1.5') }", '{ v: 1, extra: 2 }', "new Map([['v', 1]])"],
    ['', '{}', "{ v: '1' }", '{ v: null }', '{ v: undefined }', '{ v: new Date() }', '{ v: {} }'],
  ],
  [
    '\\upcase \\s',
    ["{ s: 'a' }", "{ s: safe('<b>') }"],
    ['{ s: 1 }', "{ s: Promise.resolve('a') }", "{ s: ['a'] }", "{ s: { text: 'a' } }"],
  ],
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

const CONVERTED = [
  [
    '\\upcase \\s',
    ['{ s: new Id() }', '{ s: new ObjectId() }', '{ s: dayjs(0) }', "{ s: Temporal.PlainDate.from('2020-01-01') }"],
    [
      '{ s: new Product() }',
      '{ s: new Date() }',
      '{ s: new Decimal(1) }',
      '{ s: true }',
      '{ s: 1n }',
      '{ s: new Map() }',
    ],
  ],
  ['\\date "y" \\at', ['{ at: dayjs(0) }', "{ at: Temporal.Instant.from('2020-01-01T00:00Z') }"], ['{ at: 1n }']],
  ['\\* \\v 2', ['{ v: new Amount() }'], ['{ v: new Id() }']],
  ['\\< \\id "m"', ['{ id: new Id() }'], ['{ id: 1 }']],
  ['{\\upcase \\id} \\* \\id.n 2', ['{ id: new Id() }'], ["{ id: 'a' }", '{ id: new ObjectId() }']],
  [
    '\\for \\in x xs {\\* \\x 2}',
    ["{ xs: new Map([['a', 1]]).values() }", '{ xs: (function* () { yield 1; })() }', '{ xs: new Page() }'],
    ["{ xs: new Map([['a', 1]]).keys() }"],
  ],
  ['\\for \\in x xs {\\x}', [], ["{ xs: new Map([['a', 1]]) }", "{ xs: 'ab' }"]],
  ['\\for \\in x xs {\\* \\x \\xs.total}\\* \\xs.total 2', ['{ xs: new Page() }'], ['{ xs: [1] }']],
];

const CONTENT = [
  ['\\s | slug | padStart \\w', ["{ s: 'a', w: 3 }"], ['{ s: 1, w: 3 }', "{ s: 'a' }"]],
  ['\\xs | map {\\* _ 2} | chunk 2 | flatten | takeLast 1', ['{ xs: [1] }'], ["{ xs: ['a'] }"]],
  [
    '\\set a {\\us | find admin}\\* \\a.age 2',
    ['{ us: [{}, { admin: true, age: 1 }] }'],
    ["{ us: [{ admin: 1, age: 'a' }] }"],
  ],
  ['\\v | required "why"', ['{ v: 0 }', '{ v: false }', '{ v: [1] }'], ['{}', '{ v: null }']],
  [
    '\\xs | sort on: a.b',
    ['{ xs: [{ a: { b: 1 } }, {}] }', "{ xs: [{ 'a.b': 1 }] }"],
    ['{ xs: [{ a: 1 }, { a: 2 }] }'],
  ],
  ['\\xs | map a.b | sum', ['{ xs: [{ a: { b: 1 } }] }', "{ xs: [{ 'a.b': 1 }] }"], ["{ xs: [{ a: { b: 'x' } }] }"]],
  ['\\def m a k: 2 {\\* \\a \\k}\\m \\x \\m 1 k: \\y', ["{ x: 1, y: 2, k: 'a' }"], ['{ x: 1 }', '{ y: 1 }']],
  ['\\def m a k: {\\* \\a \\rate} {\\k}\\m \\x', ['{ x: 1, rate: 2 }'], ['{ x: 1 }', "{ x: 'a', rate: 2 }"]],
];

const MODERN = [
  ['\\title', ['{ title: null }', '{ title: undefined }'], ['', '{}']],
  ['\\title', [''], [], { strict: false }],
  ['\\user.name', ['{ user: null }', '{ user: {} }'], ['{}', "{ user: 'a' }"]],
  ['\\user.name', ['{ user: { name: null } }'], ['{ user: {} }'], STRICT],
  ['\\if a {x} \\if not b or c == 1 {y} {\\d | default 1} \\e | ifEmpty 1', [''], []],
  ['\\set v user.nick\n\\v', ['{ user: {} }'], ['{}']],
  ['\\def m v {\\v}\\m (a or b)', ['{}'], []],
  ['\\if show {\\v}', ['{}'], []],
  [
    '\\if user {\\* user.age 2}',
    ["{ user: '' }", '{ user: 0 }', '{ user: [] }', '{ user: false }'],
    ['{ user: {} }', '{ user: 1 }'],
  ],
  ['\\if n {\\* n 2}', ["{ n: '' }", '{ n: 2 }'], ["{ n: 'a' }"]],
  ['\\* (a or b) 2', ['{ a: 0, b: 1 }', "{ a: '', b: 1 }"], ["{ a: 'x' }", "{ b: 'x' }"]],
  ['\\* (v | default 1) 2', ['{}', '{ v: null }'], ["{ v: 'a' }"]],
  ['\\user.born | date "y"', ['{ user: {} }', '{ user: { born: null } }'], ['{ user: { born: true } }']],
  ['\\round x scale: digits', ['{ x: null, digits: 1 }', '{ x: 1, digits: null }'], ['{ x: 1 }']],
  ['\\p.n | abs | round | * 2', ['{ p: { n: 1 } }'], ['{ p: {} }', '{ p: { n: null } }']],
  ['\\p.xs | size | * 2', ['{ p: {} }'], ['{ p: { xs: 1 } }']],
  ['\\xs.length', ['{ xs: [1] }', "{ xs: 'a' }", '{ xs: null }', '{ xs: { length: 2 } }'], ['{}', '{ xs: 1 }']],
  ['\\xs | map length | sum', ["{ xs: ['ab', [1], { length: 2 }] }"], ['{ xs: [1] }']],
  ['\\xs | sort on: length', ["{ xs: ['ab', 'c'] }"], ['{ xs: [1, 2] }']],
  ['\\xs | sort on: "0"', ['{ xs: [[2], [1]] }'], ['{ xs: [1, 2] }']],
  ['\\if xs.length {\\for x in xs {\\* x 2}}', ['{}', "{ xs: '' }"], ["{ xs: ['a'] }"]],
  ['\\* xs.0.n 2', ['{ xs: [{ n: 1 }, {}] }'], ['{}', "{ xs: 'a' }", "{ xs: [{ n: 'a' }] }"]],
  ['\\for x in xs {\\x} \\else {\\* v 2}', ['{ xs: [1] }'], ['{}', "{ xs: [], v: 'a' }"]],
  ['\\for x in xs | sort on: n | reverse {\\* x.n 2}', ['{ xs: null }', '{ xs: [{ n: 1 }] }'], ['{ xs: [{}] }']],
  ['\\xs | filter n | map n | sum', ["{ xs: [{ n: '' }, { n: 1 }] }"], ["{ xs: [{ n: 'a' }] }"]],
  ['\\date, \\size \\today', ['{ date: 1, size: 2 }'], ['{ date: 1 }']],
  [
    '\\include "card" item: p',
    ['{ p: { n: 1 }, item: 1, rate: 2 }'],
    ['{ p: { n: 1 } }', '{ p: {}, rate: 2 }'],
    inMemory({ 'card.bac': '\\* item.n rate' }),
  ],
  [
    '---\ntitle: Home\ncount: 2\n---\n<p>\\title \\* count rate</p>',
    ['{ rate: 1 }', '{ rate: 1, count: 3, title: 4 }'],
    ['{}', "{ rate: 1, count: 'a' }"],
  ],
].map(([source, valid, invalid, options]) => [source, valid, invalid, { edition: 'modern', ...options }]);

export const CASES = [...CLASSIC, ...CONVERTED, ...CONTENT, ...MODERN];

/** As those, for the stream form. */
export const STREAM_CASES = [
  ['\\title', ['', 'later({})', '{ title: later(1) }'], []],
  ['\\* \\v 2', ['later({ v: later(1) })', "later(new Map([['v', 1]]))"], ['later({})', "{ v: later('a') }"]],
  [
    '\\if a {\\* \\p.n 2}',
    ['{ p: later({ n: later(1) }) }'],
    ["{ a: 1, p: later({ n: 'a' }) }", "later({ a: 1, p: 'a' })"],
  ],
  [
    '\\for \\in x xs {\\* \\x.n 2}',
    ['{ xs: cursor([{ n: 1 }]) }', '{ xs: later([later({ n: later(1) })]) }', '{ xs: later(cursor([{ n: 1 }])) }'],
    ["{ xs: cursor([{ n: 'a' }]) }", '{ xs: [later({})] }'],
  ],
  [
    '\\for xs {\\* \\v 2}',
    ['{ xs: cursor([{ v: 1 }]) }', '{ xs: [later({ v: 1 })] }'],
    ["{ xs: [later({ v: 'a' })] }"],
  ],
].map((row) => [...row, { output: 'stream' }]);
