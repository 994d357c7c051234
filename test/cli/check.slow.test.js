import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';

const TRAP = 'Dear \\name is here';

test.each(['check t', 't -o dist'])('%s reports all errors of a file', (args) => {
  const project = new Project({ 't/a.bac': '\\use modern\n\\if a = 1 {x}\n\n\\if b && c {y}\n' });
  expect(project.cli(args).stderr.match(/^t\/a.bac:\d/gm)).toEqual(['t/a.bac:2', 't/a.bac:4']);
});

test('the edition is a setting and a flag', () => {
  const project = new Project({ 'a.bac': '\\a \\a', 'package.json': '{"backslash": {"edition": "modern"}}' });
  expect(project.cli('render a.bac --set a=1').stdout).toBe('1 1');
  expect(project.cli('render a.bac --set a=1 --edition classic').stdout).toBe('11');
});

test('only the first trap of a run mentions the modern edition', () => {
  const { stderr } = new Project({ 't/a.bac': TRAP, 't/b.bac': TRAP }).cli('check t');
  expect(stderr.match(/warning|modern edition/g)).toEqual(['warning', 'modern edition', 'warning']);
});

test('--deny-warnings fails the templates that have one, and builds the rest', () => {
  const project = new Project({ 't/a.bac': TRAP, 't/b.bac': 'b' });
  expect(project.cli('check t --deny-warnings').status).toBe(1);
  expect(project.cli('t -o dist --deny-warnings').status).toBe(1);
  expect([project.has('dist/a.js'), project.has('dist/b.js')]).toEqual([false, true]);
});

describe('check --fix', () => {
  test('mends a shared include once, in its own encoding and line ends', () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const project = new Project({
      't/a.bac': '\\include "_p"\\include "_old" charset: windows-1252',
      't/b.bac': '\\include "_p"',
      't/_p.bac': utf16('é😀\r\n\\name is\r\n\\name was\r\n'),
      't/_old.bac': Buffer.from('é \\name is', 'latin1'),
    });
    const stderr = expect.stringContaining('Fixed t/_p.bac');
    expect(project.cli('check t --fix --json')).toEqual({ status: 0, stdout: '[]\n', stderr });
    expect(fs.readFileSync(project.path('t/_p.bac'))).toEqual(utf16('é😀\r\n{\\name} is\r\n{\\name} was\r\n'));
    expect(fs.readFileSync(project.path('t/_old.bac'), 'latin1')).toBe('é {\\name} is');
  });

  test('goes on until nothing more can be mended, and reports the rest', () => {
    const project = new Project({ 'a.bac': '\\use modern\n\\if a = 1 && b === 2 || !c {x}\n\\if d {' });
    expect(project.cli('check a.bac --fix')).toMatchObject({ status: 1, stderr: expect.stringContaining('a.bac:3:') });
    expect(project.read('a.bac')).toContain('\\if a == 1 and b == 2 or not c {x}');
  });
});
