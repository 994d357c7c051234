import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, eventually, Project } from '../support/project.js';

/** Starts watching. The result makes a change, and gives what the build that follows prints. */
async function watch(project, args) {
  const watcher = project.start([BIN, ...args.split(' '), '--watch']);
  async function after(change) {
    watcher.output = '';
    change();
    await eventually(() => expect(watcher.output).toContain('Watching for changes.'));
    return watcher.output;
  }
  await after(() => {});
  return (change) => after(typeof change === 'function' ? change : () => project.write(change));
}

test('rebuilds what a change affects, through errors, renames and deletions', async () => {
  const project = new Project({ 't/a.bac': 'a\\include "_p"', 't/b.bac': 'b', 't/_p.bac': '1' });
  const after = await watch(project, 't -o dist');

  expect(await after({ 't/_p.bac': '2' })).toContain('Compiled 1 template.');
  expect(project.render('dist/a.js')).toBe('a2');

  expect(await after({ 't/_p.bac': '\\include "parts/_new"' })).toContain('include-not-found');
  expect(project.render('dist/a.js')).toBe('a2');
  await after({ 't/parts/_new.bac': '3' });
  expect(project.render('dist/a.js')).toBe('a3');

  await after(() => fs.renameSync(project.path('t/b.bac'), project.path('t/c.bac')));
  await eventually(() => expect([project.has('dist/b.js'), project.has('dist/c.js')]).toEqual([false, true]));

  await after(() => project.remove('t'));
  await eventually(() => expect(project.has('dist/a.js')).toBe(false));
  await after({ 't/a.bac': 'again' });
  expect(project.render('dist/a.js')).toBe('again');
});

test('fills an output folder that was removed', async () => {
  const project = new Project({ 't/a.bac': 'a', 't/b.bac': 'b' });
  const after = await watch(project, 't -o dist');
  project.remove('dist');
  await after({ 't/a.bac': 'edited' });
  expect(project.render('dist/b.js')).toBe('b');
});

test.each(['t -o out', 'render t -o out'])(
  '%s follows a pack outside the folder, and what that imports',
  async (args) => {
    const project = new Project({
      't/a.bac': '\\use "../lib/shop.ts" \\rate',
      'lib/shop.ts': 'import { RATE } from "./rate.js"; export const rate = (): number => RATE;',
      'lib/rate.ts': 'export const RATE = 1;',
    });
    const result = () => (args.startsWith('render') ? project.read('out/a') : project.render('out/a.js'));
    const after = await watch(project, args);
    await after({ 'lib/rate.ts': 'export const RATE = 2;' });
    expect(result()).toBe('2');
    await after({ 'lib/shop.ts': 'export const rate = () => 3;' });
    expect(result()).toBe('3');
  },
);

test('render follows data, settings and the choices of a computed include', async () => {
  const project = new Project({
    't/a.bac': '\\include {cards/_\\kind}\\round 0.5',
    't/cards/_one.bac': 'one',
    'd.yaml': 'kind: one',
    'package.json': '{}',
  });
  const after = await watch(project, 'render t --data d.yaml -o site');
  expect(await after({ 'd.yaml': 'kind: [' })).toContain('bad-data');
  expect(await after({ 'd.yaml': 'kind: two' })).toContain('unknown-include');
  await after({ 't/cards/_two.bac': 'two' });
  expect(project.read('site/a')).toBe('two0');
  expect(await after({ 'package.json': '{"backslash": {"rounding": "OFF"}}' })).toContain('bad-settings');
  await after({ 'package.json': '{"backslash": {"rounding": "UP"}}' });
  expect(project.read('site/a')).toBe('two1');
});

test('--each follows the files of a folder as they come, change and go', async () => {
  const project = new Project({ 'a.bac': '\\post.body', 'posts/one.md': '1' });
  const after = await watch(project, 'render a.bac -d posts=posts --each post=posts -o site/{post.slug}.txt');
  expect(await after({ 'posts/two.md': '2' })).toContain('Rendered 2 pages.');
  await after({ 'posts/two.md': 'edited' });
  expect(project.read('site/two.txt')).toBe('edited');
  await after(() => project.remove('posts/one.md'));
  expect(project.has('site/one.txt')).toBe(false);
});
