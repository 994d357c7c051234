import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';

const FAULTY = {
  't/a.bac': '\\include "_p"',
  't/b.bac': '\\include "_p"',
  't/_p.bac': '\n {',
  't/c.bac': '}',
  't/d.bac': '\\name is',
};

test.each([
  ['t', 'name the output folder'],
  ['render t', 'name the output folder'],
  ['-o dist', 'name the templates'],
  ['rendr t', 'there is no file or folder rendr, and no such command'],
  ['notes.txt -o dist', 'is not a template'],
  ['t -o notes.txt', 'is a file, not a folder'],
  ['t -o dist --minfy', 'Did you mean --minify?'],
  ['t -o dist --format umd', 'esm, cjs'],
  ['render t/a.bac --set x', 'NAME=VALUE'],
  ['render t/a.bac --time-zone Mars', '--time-zone must be a time zone'],
  ['render t/a.bac --now soon', '--now must be an ISO time'],
  ['render t/a.bac --output stream', 'await the values'],
  ['render - --data -', 'only once'],
])('%s is wrong usage', (args, message) => {
  const { status, stdout, stderr } = new Project({ 't/a.bac': 'a', 'notes.txt': '' }).cli(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});

test('--help has examples, and --version the version', () => {
  const project = new Project();
  expect(project.cli('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('backslashc templates/ -o dist/'),
  });
  expect(project.cli('render --help').stdout).toContain('--seed');
  expect(project.cli('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(project.cli([])).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
});

describe('check', () => {
  test('reports every fault once, and writes nothing', () => {
    const project = new Project(FAULTY);
    const { status, stderr } = project.cli('check t');
    expect(status).toBe(1);
    expect(stderr.match(/^t\/\S+ \w+/gm)).toEqual([
      't/_p.bac:2:2: error',
      't/c.bac:1:1: error',
      't/d.bac:1:1: warning',
    ]);
    expect(Object.keys(project.tree('.'))).toEqual(Object.keys(FAULTY).sort());
  });

  test('--json prints an array', () => {
    const project = new Project(FAULTY);
    const { stdout, stderr } = project.cli('check t --json');
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)[0]).toMatchObject({
      severity: 'error',
      code: 'unclosed',
      file: 't/_p.bac',
      line: 2,
      column: 2,
    });
    expect(project.cli('check t/d.bac --json').status).toBe(0);
  });

  test('a folder without templates is an error', () => {
    expect(new Project({ 't/a.html': '' }).cli('check t')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no-templates'),
    });
  });

  test('colour can be forced, and NO_COLOR wins', () => {
    const project = new Project(FAULTY);
    const isColoured = (env) => project.cli('check t', { env }).stderr.includes('\x1b[');
    expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('settings in package.json', () => {
  const withSettings = (backslash) =>
    new Project({
      'package.json': JSON.stringify({ backslash }, null, 2),
      'views/a/page.bac': '\\include "_round"\\x',
      'views/_round.bac': '\\round 2.5',
      'site.yaml': 'x: "!"',
    });

  test('are found from the template, with paths from their file, and yield to flags', () => {
    const project = withSettings({ include: 'views', rounding: 'HALF_UP', data: 'site.yaml' });
    expect(project.cli(['render', project.path('views/a/page.bac')], { cwd: '..' }).stdout).toBe('3!');
    expect(project.cli('render views/a/page.bac --rounding DOWN').stdout).toBe('2!');
  });

  test('can name the templates and the output, and a switch can be turned off', () => {
    const project = withSettings({ templates: 'views', out: 'dist', strict: true });
    project.cli([]);
    expect(project.render('dist/a/page.js')).toContain('missing-value');
    project.cli('--no-strict');
    expect(project.render('dist/a/page.js')).toBe('2');
  });

  test.each([
    [{ strikt: true }, 'package.json:3:5: error bad-settings: "strikt" is not a setting'],
    [{ escape: true }, '"escape" must be one of auto, html, none, not true'],
  ])('%j is refused', (settings, message) => {
    expect(withSettings(settings).cli('check views')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
