import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATA_FORMATS } from '../../lib/compiler/data-files/formats.js';
import { readData } from '../../lib/compiler/data-files/index.js';
import { check } from '../support/fuzz.js';
import { Project } from '../support/project.js';
import { read, readIn, utf16 } from './read.js';

test.each([
  [
    'd.json',
    '[207.00, 12345678901234567890, -0.10, 1e3, "\\u00e9\\n"]',
    '[207.00, 12345678901234567890, -0.10, 1000, "é\n"]',
  ],
  ['d.json', '{"b": 1, "2024": 2, "__proto__": 3}', '{"b": 1, "2024": 2, "__proto__": 3}'],
  ['d.json', '\uFEFF{"a":\r\n"é"}', '{"a": "é"}'],
  ['D.JSON', utf16('"é"'), 'é'],
  ['d.jsonc', '// note\n{"a": [1.50, /* b */ "//",],}', '{"a": [1.50, "//"]}'],
  ['d.json5', "{a: 'it\\'s \\\nok', b: [+1.50, .5, 0xFF,]}", '{"a": "it\'s ok", "b": [1.50, 0.5, 255]}'],
  ['d.jsonl', '{"a": 1.0}\r\n\r\n{"a": 2}', '[{"a": 1.0}, {"a": 2}]'],
  ['d.ndjson', '1\n', '[1]'],
  ['d.yaml', '[207.00, 12345678901234567890, .50, 0x1F]', '[207.00, 12345678901234567890, 0.50, 31]'],
  ['d.yaml', '[2030-01-31, 01234, +4930123, no, 12:30]', '["2030-01-31", "01234", "+4930123", "no", "12:30"]'],
  ['d.yaml', '%YAML 1.1\n---\n[2030-01-31, !!timestamp 2030-01-31]', '["2030-01-31", "2030-01-31"]'],
  ['d.yaml', '{b: 1, 1.1: 0, 1.10: 2, 3: 4, null: 5}', '{"b": 1, "1.1": 0, "1.10": 2, "3": 4, "null": 5}'],
  ['d.yml', '- &base {a: 1.0}\n- {<<: *base, b: 2}', '[{"a": 1.0}, {"a": 1.0, "b": 2}]'],
  ['d.yaml', '---\na: 1\n---\n', '{"a": 1}'],
  ['d.yaml', '# nothing yet', '{}'],
  ['d.yaml', utf16('a: é\r\n').swap16(), '{"a": "é"}'],
  ['d.yaml', 'a: 1\rb: 2\r', '{"a": 1, "b": 2}'],
  ['d.toml', 'title = "Tea: a history"', '{"title": "Tea: a history"}'],
  ['d.toml', 'a = [1.50, 1_000, 0x1F, 2030-01-31]\r\n', '{"a": [1.50, 1000, 31, "2030-01-31"]}'],
  ['d.toml', '[[a]]\nb.c = 1\n[[a]]\n[a.d]\ne = {f = 2}', '{"a": [{"b": {"c": 1}}, {"d": {"e": {"f": 2}}}]}'],
  ['d.md', '\uFEFF---\r\na: 1.0\r\n---\r\nHi\r\n', '{"a": 1.0, "body": "Hi\n", "slug": "d", "file": "d.md"}'],
  ['d.md', '+++\nslug = "own"\n+++\n---', '{"slug": "own", "body": "---", "file": "d.md"}'],
  ['d.md', '{\n  "a": 1\n}\nHi', '{"a": 1, "body": "Hi", "slug": "d", "file": "d.md"}'],
  ['d.markdown', '# Hi', '{"body": "# Hi", "slug": "d", "file": "d.markdown"}'],
  ['data', '# note\na: é', '{"a": "é"}'],
  ['data.txt', ' [1]', '[1]'],
])('%s: %j', async (name, text, shown) => {
  expect(await read(name, text)).toBe(shown);
});

test.each([
  ['d.json', '{\r\n  "a": 1,\r\n}', '3:1 bad-data: the JSON needs a name in double quotes here, but has }'],
  ['d.json', '{"a": "b\n"}', '1:9 bad-data: the JSON needs a closing quote here, but has a line break'],
  ['d.json', '{"a": "C:\\dir"}', '1:10 bad-data: JSON has no such escape'],
  ['d.json', '{"a": 1, "a": 2}', '1:10 bad-data: "a" is given twice'],
  ['d.json', '{"a": 1} x', '1:10 bad-data: the JSON needs to end here'],
  ['d.json', '{}\n{}', '2:1 bad-data: a second JSON value'],
  ['d.json', '{"a":', '1:6 bad-data: the JSON needs a value here, but ends'],
  ['d.json', '{"a": NaN}', '1:7 bad-data: the JSON needs a value here, but has NaN'],
  ['d.json', '// a\n{}', '1:1 bad-data: the JSON needs a value here, but has a comment'],
  ['d.json', '```json\n{}\n```', '1:1 bad-data: this is the fence'],
  ['d.json', Buffer.from('{\n"a": "é"}', 'latin1'), '2:7 bad-encoding'],
  ['d.jsonc', '{} /* a', '1:4 bad-data: this comment is never closed'],
  ['d.jsonl', '{}\n{"a": }\n', '2:7 bad-data'],
  ['d.yaml', '', '1:1 bad-data: the data file is empty'],
  ['d.yaml', 'a:\u00a01\nb: 2', '1:1 bad-data: this is not valid YAML: a no-break space follows the colon'],
  ['d.yaml', 'a: 1\nb: c: d', '2:4 bad-data'],
  ['d.yaml', 'a: 1\nb: *c', '2:4 bad-data: this is not valid YAML: no anchor &c'],
  ['d.yaml', 'a: 1\n---\nb: 2', '2:1 bad-data: this is not valid YAML: a data file holds one document'],
  ['d.yaml', 'a: 1\n[b]: 2', '2:1 bad-data'],
  ['d.yaml', '404: a\n"404": b', '2:1 bad-data: "404" is given twice'],
  ['d.yaml', 'title = "Tea: a history"', '1:1 bad-data: this is not valid YAML: it looks like TOML'],
  ['d.yaml', 'a = 1\nb = 2', '1:1 bad-data: this is not valid YAML: it holds only text'],
  ['d.yaml', 'a:\n\u00a0\u00a0b: 1', '2:1 bad-data: this is not valid YAML: this is indented with U+00A0'],
  ['d.yaml', 'a: !Ref b', '1:4 doubtful-data: the tag !Ref means nothing here'],
  ['d.yaml', 'colour: #fff', '1:9 doubtful-data: this # starts a comment'],
  ['d.toml', 'a = 1\nb = tea', '2:5 bad-data: this is not valid TOML'],
  ['d.toml', 'a = 1\na = 2', '2:1 bad-data: this is not valid TOML'],
  ['d.md', '---\na: 1\nb: c: d\n---\n', '3:4 bad-data'],
  ['d.md', '---\ntitle: Hi\n\nText', '1:1 bad-data: this front matter is never closed'],
  ['d.md', '---\nbody: a\n---\nb', '2:1 bad-data: the front matter has a field "body"'],
  ['d.ini', '[site]\ntitle = Tea: a history', '1:1 bad-data: this is neither JSON nor YAML'],
  ['d.txt', 'name,note\nAda,re: tea', '1:1 bad-data: this is neither JSON nor YAML'],
  ['d.xml', '<a>b: c</a>', '1:1 bad-data: this is neither JSON nor YAML'],
  ['d.xlsx', 'PK\x03\x04', '1:1 bad-data: this is a workbook'],
])('faulty %s: %j', async (name, text, message) => {
  expect(await read(name, text)).toContain(`${name}:${message}`);
});

test.each([
  ['d.json', '{"a": '],
  ['d.yaml', '{"a": '],
  ['d.toml', 'a = '],
])('%s nested without end is refused', async (name, start) => {
  expect(await read(name, start + '['.repeat(20_000))).toContain('bad-data');
});

test('aliases that multiply each other are refused', async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `- &a${i + 1} [${`*a${i}, `.repeat(9)}]`);
  expect(await read('d.yaml', ['- &a0 x', ...levels].join('\n'))).toContain('multiply each other');
});

test.each(Object.entries(DATA_FORMATS))('a .%s file past its limit is refused', async (extension, { limit }) => {
  const project = new Project({ [`d.${extension}`]: '' });
  fs.truncateSync(project.path(`d.${extension}`), limit * 2 ** 20 + 1);
  expect(await readIn(project, `d.${extension}`)).toContain(`data-too-large: this is larger than ${limit} MiB`);
});

test('a list needs a name, and the hint shows how to give one', async () => {
  const path = new Project({ 'd.json': ' [1]' }).path('d.json');
  await expect(readData([{ path }])).rejects.toMatchObject({ column: 2, hint: `Give it a name: --data items=${path}` });
});

const PIECES = [...'{}[]:,;"\'\\#-=&*!|>. \t\r\n\n', 'a', '1', '1,5', 'e999', '---\n', '+++\n', '<<', ': ', '\ufeff'];

test.each(Object.keys(DATA_FORMATS))('any text as %s gives a value or a coded error', async (dataFormat) => {
  const reads = async (text) => {
    const stdin = { path: '/<stdin>', bytes: Buffer.from(text) };
    const outcome = await readData([{ name: 'x', path: stdin.path }], { stdin, dataFormat }).catch((error) => error);
    return outcome instanceof Error
      ? outcome.code === 'bad-data' && outcome.line > 0 && outcome.column > 0
      : 'x' in outcome;
  };
  const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 16 });
  await check(fc.asyncProperty(texts, reads), 200);
});
