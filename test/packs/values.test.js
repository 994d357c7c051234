import { safe, template } from 'backslashc';
import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { errorOf, failure, rendered } from '../support/variants.js';
import { beside, USE } from './beside.js';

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
