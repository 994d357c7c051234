import { compile } from 'backslashc';
import { expect, test } from 'vitest';
import { errorOf, failure, rendered } from '../support/variants.js';
import { beside } from './beside.js';

const PACK = `export const show = (value) => JSON.stringify(value) ?? 'undefined';
  export const pair = (a, b = 'default') => a + '+' + b;
  export const price = (amount, { currency = 'USD' }) => amount + ' ' + currency;
  export const year = () => 2030;
  export function* countdown(from) { while (from) yield from--; }`;

const DATA = { name: 'Ada', user: { city: 'Bath', born: null }, total: 5, price: 7, code: 'CHF' };

const modern = () => ({ ...beside(PACK), edition: 'modern' });

const USE = '\\use "./pack.js"\n';

test.each([
  ['yaml', 'a: \\name | yaml', 'a: "#Ada"'],
  ['csv', '\\name | csv', '"#Ada,"'],
])("a pack's %s is not taken for the built-in command", (format, source, output) => {
  const pack = "export const yaml = (text) => '#' + text; export const csv = (text) => '#' + text + ',';";
  const options = { ...beside(pack, `page.${format}.backslash`), edition: 'modern' };
  expect(rendered(USE + source, DATA, options)).toBe(output);
});

test.each([
  ['\\pair name "name"', 'Ada+name'],
  ['\\pair user.city name, ok', 'Bath+Ada, ok'],
  ['\\name | pair "Dear"', 'Dear+Ada'],
  ['\\pair name (total | + 1)', 'Ada+6'],
  ['\\pair name {Hi \\name}', 'Ada+Hi Ada'],
  ['\\total | price currency: code', '5 CHF'],
  ['\\price total currency: "EUR" each', '5 EUR each'],
  ['<td>\\price</td>', '<td>7</td>'],
  ['\\year AD', '2030 AD'],
  ['\\show \\{city: user.city, tags: \\seq {1, "a"}}', '{"city":"Bath","tags":[1,"a"]}'],
  ['\\user.missing | pair name', 'Ada+default'],
  ['\\user.born | pair name', 'Ada+default'],
  ['\\show user', '{"city":"Bath","born":null}'],
  ['\\if \\year > 2000 and total | price == "5 USD" {yes}', 'yes'],
  ['\\for n in \\countdown 3 {\\n}', '321'],
])('%s', (source, output) => {
  expect(rendered(USE + source, DATA, modern())).toBe(output);
});

test('a bare word is a variable, which must exist', () => {
  expect(failure(`${USE}\\total | price currency: EUR`, DATA, modern())).toMatchObject({
    line: 2,
    reason: expect.stringContaining('EUR'),
  });
});

test("a misspelt option's name is not passed over", () => {
  const source = `${USE}\\total | price curency: "EUR"`;
  let found;
  try {
    found = compile(source, modern()).warnings[0];
  } catch {
    found = errorOf(() => compile(source, modern()));
  }
  expect(`${found.message} ${found.hint}`).toContain('currency');
});
