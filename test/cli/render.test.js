import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

function render(template, files, flags = '') {
  const data = Object.keys(files).map((name) => ` --data ${name}`);
  const { stdout, stderr } = new Project({ 'a.txt.bac': template, ...files }).cli(
    `render a.txt.bac${data.join('')}${flags}`,
  );
  return stdout + stderr;
}

describe('data files', () => {
  test.each([
    [
      'd.json',
      '{"x": [207.00, 12345678901234567890, -0.10, 1e3, "\\u00e9\\n"]}',
      '[207.00, 12345678901234567890, -0.10, 1000, "é\n"]',
    ],
    ['d.json', '{"x": {"b": 1, "2024": 2, "__proto__": 3}}', '{"b": 1, "2024": 2, "__proto__": 3}'],
    ['d.yaml', 'x: [207.00, 12345678901234567890, .50, 0x1F]', '[207.00, 12345678901234567890, 0.50, 31]'],
    ['d.yaml', 'x: [2030-01-31, 01234, +4930123, no, 12:30]', '["2030-01-31", "01234", "+4930123", "no", "12:30"]'],
    ['d.yaml', '%YAML 1.1\n---\nx: [2030-01-31, !!timestamp 2030-01-31]', '["2030-01-31", "2030-01-31"]'],
    ['d.yaml', 'x: {b: 1, 1.10: 2, 3: 4, null: 5}', '{"b": 1, "1.10": 2, "3": 4, "null": 5}'],
    ['d.yml', 'base: &base {a: 1.0}\nx: {<<: *base, b: 2}', '{"a": 1.0, "b": 2}'],
    ['d.yaml', '# nothing yet', ''],
    ['data', 'x: é', 'é'],
    ['d.json', '\uFEFF{"x":\r\n"é"}', 'é'],
    ['d.json', utf16('{"x": "é"}'), 'é'],
    ['d.yaml', utf16('x: é\r\n').swap16(), 'é'],
  ])('%s: %s', (name, text, output) => {
    expect(render('\\x', { [name]: text })).toBe(output);
  });

  test.each([
    [
      'd.json',
      '{\r\n  "a": 1,\r\n}',
      'd.json:3:1: error bad-data: the JSON needs a name in double quotes here, but has }',
    ],
    ['d.json', '{"a": "b\n"}', 'd.json:1:9: error bad-data: the JSON needs a closing quote here, but has a line break'],
    ['d.json', '{"a": "C:\\dir"}', 'd.json:1:10: error bad-data: JSON has no such escape'],
    ['d.json', '{"a": 1, "a": 2}', 'd.json:1:10: error bad-data: "a" is given twice'],
    ['d.json', '{"a": 1} x', 'd.json:1:10: error bad-data'],
    ['d.json', '{"a":', 'd.json:1:6: error bad-data: the JSON needs a value here, but ends'],
    ['d.json', '{"a": NaN}', 'the JSON needs a value here, but has NaN'],
    ['d.json', '// a\n{}', 'but has a comment'],
    ['d.yaml', '', 'd.yaml:1:1: error bad-data: the data file is empty'],
    ['d.yaml', 'a:\u00a01\nb: 2', 'a no-break space follows the colon'],
    ['d.json', ' [1]', 'd.json:1:2: error bad-data: the data must be an object, but this is a list'],
    ['d.json', Buffer.from('{\n"a": "é"}', 'latin1'), 'd.json:2:7: error bad-encoding'],
    ['d.yaml', 'a: 1\nb: c: d', 'd.yaml:2:4: error bad-data'],
    ['d.yaml', 'a: 1\nb: *c', 'd.yaml:2:4: error bad-data: this is not valid YAML: no anchor &c'],
    ['d.yaml', 'a: 1\n---\nb: 2', 'd.yaml:2:1: error bad-data: this is not valid YAML: a data file holds one document'],
    ['d.yaml', 'a: 1\n[b]: 2', 'd.yaml:2:1: error bad-data'],
  ])('broken %s: %j', (name, text, message) => {
    expect(render('\\x', { [name]: text })).toContain(message);
  });

  test.each(['d.json', 'd.yaml'])('%s nested without end is refused', (name) => {
    expect(render('\\x', { [name]: `{"a": ${'['.repeat(100_000)}` })).toContain('error bad-data');
  });

  test('later files and --set merge over earlier ones', () => {
    const files = { 'a.json': '{"x": {"a": 1, "b": 1, "c": [1]}}', 'b.yaml': 'x: {b: 2, c: [2]}' };
    expect(render('\\x', files, ' --set x.d=a=b')).toBe('{"a": 1, "b": 2, "c": [2], "d": "a=b"}');
  });
});

test('--set gives a number or constant only where that prints as typed', () => {
  const flags = ['1.50', '007', '1e3', 'false', '"2"', ''].map((value, index) => ` --set x.k${index}=${value}`);
  expect(render('\\use extras \\values \\x', {}, flags.join(''))).toBe('[1.50, "007", "1e3", <false>, "2", ""]');
});

test('standard input is the template or the data', () => {
  const project = new Project({ 'a.bac': '\\x', '_b.bac': 'b\r\n' });
  expect(project.cli('render - --set x=é', { input: utf16('\\x\\include "_b"') }).stdout).toBe('éb\r\n');
  expect(project.cli('render a.bac --data -', { input: '{"x": 1.0}' }).stdout).toBe('1.0');
  expect(project.cli('render -', { input: '\n}' }).stderr).toContain('<stdin>:2:1: error unmatched-brace');
});

test('the clock, zone and locale are flags', () => {
  const flags = ' --now 2030-01-31T23:30:00Z --time-zone Europe/Paris --locale de --today d.MMMM';
  expect(render('\\today', {}, flags)).toBe('1.Februar');
});

test("Charcoal's inputs, seed, evaluation and Python", () => {
  expect(render('\\use charcoal \\InputString\\Evaluate \\InputString', {}, ' --input a --input \\InputString')).toBe(
    'a',
  );
  const random = (seed) => render('\\use charcoal \\Random 1000000000', {}, ` --seed ${seed}`);
  expect(random(7)).toBe(random(7));
  expect(random(7)).not.toBe(random(8));
  expect(render('\\use charcoal \\PythonEvaluate "6*7"', {}, ' --python')).toBe('42');
  expect(render('\\use charcoal \\PythonEvaluate "6*7"', {})).toContain('error hook-missing');
});

test('a folder renders to files, and a render error names its file from here, with a frame', () => {
  const project = new Project({
    't/index.html.bac': '<p>\\x</p>',
    't/a/b.txt.bac': '\\include "_c"',
    't/_c.bac': '\n\\/ 1 \\zero',
    'site.yaml': 'x: <\nzero: 0',
  });
  const { status, stderr } = project.cli('render t --data site.yaml -o site');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^t\/_c.bac:2:1: error division-by-zero: .*\n1 \|\n2 \| \\\/ 1 \\zero\n {2}\| \^.*\nhint: /);
  expect(project.read('site/index.html')).toBe('<p>&lt;</p>');
  expect(project.has('site/a')).toBe(false);
});

test('an output that needs the name of another as its folder is refused, and the rest is written', () => {
  const project = new Project({ 't/0.bac': '0', 't/a.bac': 'a', 't/a/b.bac': 'b', 't/z.bac': 'z' });
  expect(project.cli('render t -o site')).toMatchObject({ status: 1, stderr: expect.stringContaining('output-clash') });
  expect(project.tree('site')).toMatchObject({ 0: '0', a: 'a', z: 'z' });
});
