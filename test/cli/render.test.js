import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

function render(template, files, flags = '') {
  const data = Object.keys(files).map((name) => ` --data ${name}`);
  const { stdout, stderr } = new Project({ 'a.txt.bac': template, ...files }).cli(
    `render a.txt.bac${data.join('')}${flags}`,
  );
  return stdout + stderr;
}

test('later files and --set merge over earlier ones', () => {
  const files = { 'a.json': '{"x": {"a": 1, "b": 1, "c": [1]}}', 'b.yaml': 'x: {b: 2, c: [2]}' };
  expect(render('\\x', files, ' --set x.d=a=b')).toBe('{"a": 1, "b": 2, "c": [2], "d": "a=b"}');
});

test('a named table comes from standard input, by the flags for data', () => {
  const flags = '--data rows=- --data-format csv --data-encoding windows-1252 --data-decimal comma';
  const input = Buffer.from('name;sum\r\nZoë;1.234\r\n', 'latin1');
  const { stdout } = new Project({ 'a.bac': '\\rows' }).cli(`render a.bac ${flags}`, { input });
  expect(stdout).toBe('[{"name": "Zoë", "sum": 1234}]');
});

test('settings name data too, and its warnings can be denied', () => {
  const backslash = { data: ['site.yaml', 'rows=a.jsonl'] };
  const files = { 'site.yaml': 'x: !Ref y', 'a.jsonl': '1\n2', 'a.bac': '\\x\\rows' };
  const project = new Project({ ...files, 'package.json': JSON.stringify({ backslash }) });
  const stderr = expect.stringContaining('site.yaml:1:4: warning doubtful-data');
  expect(project.cli('render a.bac')).toEqual({ status: 0, stdout: 'y[1, 2]', stderr });
  expect(project.cli('render a.bac --deny-warnings')).toEqual({ status: 1, stdout: '', stderr });
});

test('include roots are searched in order', () => {
  const files = {
    'a.bac': '\\include "_x"\\include "_y"',
    'own/_x.bac': '1',
    'theme/_x.bac': '2',
    'theme/_y.bac': '3',
  };
  expect(new Project(files).cli('render a.bac --include own --include theme').stdout).toBe('13');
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
  expect(stderr).toMatch(
    /^t\/_c.bac:2:1: error division-by-zero: .*\n1 \|\n2 \| \\\/ 1 \\zero\n {2}\| \^.*\nin _c, called at t\/a\/b.txt.bac:1:1\nhint: /,
  );
  expect(project.read('site/index.html')).toBe('<p>&lt;</p>');
  expect(project.has('site/a')).toBe(false);
});

test('an output that needs the name of another as its folder is refused, and the rest is written', () => {
  const project = new Project({ 't/0.bac': '0', 't/a.bac': 'a', 't/a/b.bac': 'b', 't/z.bac': 'z' });
  expect(project.cli('render t -o site')).toMatchObject({ status: 1, stderr: expect.stringContaining('output-clash') });
  expect(project.tree('site')).toMatchObject({ 0: '0', a: 'a', z: 'z' });
});
