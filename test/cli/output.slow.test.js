import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { BIN, Project } from '../support/project.js';

test.each([
  ['t -o out', 'out/a.txt.js'],
  ['t -o out', 'out/a.txt.d.ts'],
  ['render t -o out', 'out/a.txt'],
  ['render t/a.txt.bac -o out/a.txt', 'out/a.txt'],
])('%s does not overwrite a foreign %s', (args, file) => {
  const project = new Project({ 't/a.txt.bac': 'made', [file]: 'mine' });
  const { status, stderr } = project.cli(args);
  expect(status).toBe(1);
  expect(stderr).toContain(`${file}:1:1: error would-overwrite`);
  expect(project.tree('out')).toEqual({ [file.slice(4)]: 'mine' });
});

test('does not write through a link', () => {
  const project = new Project({ 't/a.bac': 'made', 'out/mine': 'mine' });
  fs.symlinkSync('mine', project.path('out/a'));
  expect(project.cli('render t -o out').stderr).toContain('would-overwrite');
  expect(project.read('out/mine')).toBe('mine');
});

test('replaces its own rendered file, but not once someone has edited it', () => {
  const project = new Project({ 't/a.bac': '\\x' });
  project.cli('render t -o site --set x=1');
  project.cli('render t -o site --set x=2');
  expect(project.read('site/a')).toBe('2');
  expect(project.write({ 'site/a': 'edited' }).cli('render t -o site --set x=3').stderr).toContain('was changed since');
  expect(project.read('site/a')).toBe('edited');
});

test('knows its modules when the ledger is lost', () => {
  const project = new Project({ 't/a.bac': 'one \\x' });
  project.cli('t -o dist');
  project.remove('dist/.backslashc.json');
  expect(project.write({ 't/a.bac': 'two' }).cli('t -o dist --minify').status).toBe(0);
  expect(project.render('dist/a.js')).toBe('two');
});

test("removes a deleted template's output, and nothing else", () => {
  const project = new Project({
    't/a.bac': 'a',
    't/old/b.bac': 'b',
    't/c.bac': 'c',
    'u/d.bac': 'd',
    'site/mine': 'mine',
  });
  project.cli('render t u -o site');
  for (const name of ['t/old', 't/c.bac']) project.remove(name);
  project.write({ 'site/c': 'edited' }).cli('render t -o site');
  expect(fs.readdirSync(project.path('site')).sort()).toEqual(['.backslashc.json', 'a', 'c', 'd', 'mine']);
});

test('an unchanged output is not touched', () => {
  const project = new Project({ 't/a.bac': '\\x' });
  project.cli('t -o dist');
  const { ino } = fs.statSync(project.path('dist/a.js'));
  project.cli('t -o dist');
  expect(fs.statSync(project.path('dist/a.js')).ino).toBe(ino);
});

test('a write that fails halfway is a clear error, and the last good output stays', () => {
  const project = new Project({ 't/a.bac': 'good' });
  project.cli('t -o dist');
  const before = project.tree('dist');
  project.write({ 't/a.bac': 'long '.repeat(100_000) });
  const { status, stderr } = project.run('sh', [
    '-c',
    'ulimit -f 200; exec "$@"',
    'sh',
    process.execPath,
    BIN,
    't',
    '-o',
    'dist',
  ]);
  expect(status).toBe(1);
  expect(stderr).toContain('dist/a.js:1:1: error cannot-write: cannot write this: file too large');
  expect(project.tree('dist')).toEqual(before);
});

test('a file in the place of a folder is a clear error', () => {
  const project = new Project({ 't/a/b.bac': 'b', 'site/a': 'mine' });
  expect(project.cli('render t -o site').stderr).toContain('site/a/b:1:1: error cannot-write');
});

test('a reader that leaves early is no error', () => {
  const project = new Project({ 'a.bac': '\\for \\.. 1 300000 {line\\n}' });
  const script = 'set -o pipefail; "$@" | head -n 1';
  const result = project.run('bash', ['-c', script, 'bash', process.execPath, BIN, 'render', 'a.bac']);
  expect(result).toEqual({ status: 0, stdout: 'line\n', stderr: '' });
});

test('what was rendered from standard input is not taken for the output of a deleted template', () => {
  const project = new Project();
  for (const name of ['a', 'b']) project.cli(`render - -o site/${name}.txt`, { input: name });
  expect(project.tree('site')).toMatchObject({ 'a.txt': 'a', 'b.txt': 'b' });
});

test('runs that share a folder at the same time share one runtime', async () => {
  const project = new Project({ 'a.bac': '\\upcase \\x', 'b.bac': '\\reverse \\x', 'c.bac': '\\size \\x' });
  const names = ['a', 'b', 'c'];
  const compile = (name) =>
    promisify(execFile)(process.execPath, [BIN, `${name}.bac`, '-o', 'dist'], { cwd: project.root });
  await Promise.all(names.map(compile));
  expect(names.map((name) => project.render(`dist/${name}.js`, { x: 'ab' }))).toEqual(['AB', 'ba', '2']);
});
