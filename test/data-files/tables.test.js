import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readData } from '../../lib/compiler/data-files/index.js';
import { check } from '../support/fuzz.js';
import { read, utf16 } from './read.js';

test.each([
  ['commas', 'name,sum\nZoë,1234.50\n'],
  ["Excel's CSV UTF-8", '\uFEFFname,sum\r\nZoë,1234.50\r\n'],
  ["Excel's Unicode text", utf16('name\tsum\r\nZoë\t1234.50\r\n')],
  ['an old Mac', 'name,sum\rZoë,1234.50'],
  ['a German spreadsheet', 'name;sum\nZoë;1.234,50\n'],
  ['a French spreadsheet', 'name;sum\nZoë;1\u202f234,50\n'],
  ['thousands', 'name,sum\nZoë,"1,234.50"\n'],
  ['a declared separator', 'sep=|\nname|sum\nZoë|1234.50\n'],
  ['empty rows and columns', ',,\n\nname,sum,\n,,\nZoë,1234.50,\n,,\n'],
  ['spaces and quotes', ' name , "sum"\n"Zoë", 1234.50 \n\x1a'],
])('%s', async (_, text) => {
  expect(await read('d.csv', text)).toBe('[{"name": "Zoë", "sum": 1234.50}]');
});

test.each([
  ['a\n01234\n+4930123\n2030-01-31\n12E3', '["01234", "+4930123", "2030-01-31", "12E3"]'],
  ['a\n12345678901234567890\n-0.10\n1.5e-03', '[12345678901234567890, -0.10, 0.0015]'],
  ['a\n"one\r\ntwo"\na 5" nail', '["one\ntwo", "a 5" nail"]'],
  ['a\nTRUE\nfalse', '[<true>, <false>]'],
  ['a\ntrue\nn/a\nfalse', '[<true>, "n/a", <false>]'],
  ['a\nTrue\nKing', '["True", "King"]'],
  ['a\nn/a\n1', '["n/a", 1]'],
  ['a\n="01234"', '["01234"]'],
  ['a\n10.100.100.100\n1.2.3', '["10.100.100.100", "1.2.3"]'],
  ['a\n"1,2"\n"3,4,5"', '["1,2", "3,4,5"]'],
  ['a\n"1,234"\n0.5', '[1234, 0.5]'],
])('the cells of %j', async (text, shown) => {
  expect((await read('d.csv', text)).replace(/\{"a": |\}/g, '')).toBe(shown);
});

test('an empty cell is nil, and a table may have no records', async () => {
  const stdin = { path: '/d.csv', bytes: Buffer.from('a,b\n,x') };
  expect(await readData([{ name: 'x', ...stdin }], { stdin })).toStrictEqual({ x: [{ a: undefined, b: 'x' }] });
  expect(await read('d.csv', ',a\n0,x')).toBe('[{"column1": 0, "a": "x"}]');
  expect(await read('d.tsv', 'a\tb\n')).toBe('[]');
});

test.each([
  ['Members,\nname,sum\nAda,1', '1:1 bad-data: this looks like a title above the headings'],
  ['Members\n\nname;sum\nAda;1', '1:1 bad-data: this looks like a title above the headings'],
  ['price\n1,50\n2,75', '2:1 bad-data: this may be one number with a decimal comma'],
  ['name,sum\nAda,1,234', '2:7 bad-data: column 3 has this value, but no heading'],
  ['a,b,a\n1,2,3', '1:5 bad-data: "a" is given twice'],
  ['a,b\n"x\ny",1\n"open,2\n', '4:1 bad-data: a quoted text in this row is never closed'],
  ['a,b\nx,"1,234"', '2:4 bad-data: 1,234 is ambiguous: it may be 1234 or 1.234'],
  ['a;b\nx;1.234', '2:3 bad-data: 1.234 is ambiguous'],
  ['a,b\nx,"1,2"', '2:4 bad-data: 1,2 is ambiguous: it may be 1.2 or a list'],
  ['a;b\nx;1,5\ny;2.5', '3:3 bad-data: 2.5 has another decimal mark than 1,5 in line 2'],
  [Buffer.from('a\nZoë', 'latin1'), '2:3 bad-encoding'],
  ['ada@example.com,Ada\nbo@example.com,Bo', '1:1 doubtful-data: ada@example.com looks like a value'],
  ['a,b\nx,1\nExported today', '3:1 doubtful-data: this row has cells for 1 of the 2 headings'],
  ['a,b\nx,1\na,b', '3:1 doubtful-data: this row repeats the headings'],
  ['a,b\n,kg\nx,1', '2:1 doubtful-data: this row has words where the others have numbers'],
  ['Members,2030\nname,sum\nAda,1', '2:1 doubtful-data: this row has words where the others have numbers'],
  ['Report, May\nname,town,sum\nAda,Bath,1', '1:1 bad-data: this looks like a title'],
  ['Person,,Money\nfirst,last,sum\nAda,King,1', '2:7 bad-data: column 2 has this value, but no heading'],
  ['a,,c\n1,x,3', '1:1 doubtful-data: column 2 has values but no heading, so it is called column2'],
  ['1,Ada\n2,Bo', '1:1 doubtful-data: 1 looks like a value'],
  ['"a,b"\n"x,y"', '1:1 doubtful-data: each row is one quoted cell'],
  ['<!DOCTYPE html>\n<p>Sign in', '1:1 bad-data: this is HTML or XML, not a table'],
  ['[{"a": 1}]', '1:1 bad-data: this is JSON, not a table'],
  ['a,b\nx,1\nTotal,1', '3:1 doubtful-data: this row looks like a total'],
  ['a,b\nx,1\ny,(7.25)', '3:3 doubtful-data: (7.25) stays a text'],
])('doubtful: %j', async (text, message) => {
  expect(await read('d.csv', text)).toContain(`d.csv:${message}`);
});

test.each([
  ['a\n"1,234"', { dataDecimal: 'point' }, '1234'],
  ['a\n"1,234"', { dataDecimal: 'comma' }, '1.234'],
  ['a\n"1,2"', { dataDecimal: 'point' }, '"1,2"'],
  [Buffer.from([0x61, 0x0a, 0x80]), { dataEncoding: 'windows-1252' }, '"€"'],
  ['a\n€', { dataEncoding: 'windows-1252' }, '"€"'],
])('%j with %j', async (text, options, shown) => {
  expect(await read('d.csv', text, options)).toBe(`[{"a": ${shown}}]`);
});

test('texts come back as a spreadsheet saved them', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab,;\t"\n |é'), maxLength: 5 }).map((text) => `x${text}y`);
  const table = fc.array(fc.record({ a: cell, b: cell }, { noNullPrototype: true }), { maxLength: 4 });
  const property = fc.asyncProperty(table, fc.constantFrom(',', ';', '\t'), async (rows, separator) => {
    const quoted = (text) =>
      text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    const lines = [['a', 'b'], ...rows.map(Object.values)].map((cells) => cells.map(quoted).join(separator));
    const stdin = { path: '/d.csv', bytes: Buffer.from(lines.join('\r\n')) };
    expect(await readData([{ name: 'x', ...stdin }], { stdin })).toEqual({ x: rows });
  });
  await check(property, 200);
});
