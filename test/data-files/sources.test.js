import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { read, readIn } from './read.js';

describe('a folder', () => {
  test('is its data files by name, without hidden and foreign ones', async () => {
    const project = new Project({
      'c/b.json': '{"n": 1}',
      'c/a/index.md': 'A',
      'c/list.yaml': '[1]',
      'c/photo.png': '',
      'c/.#b.json': '',
      'c/~$people.csv': '',
    });
    expect(await readIn(project, 'c')).toBe(
      '[{"body": "A", "slug": "a", "file": "a/index.md"}, {"n": 1, "slug": "b", "file": "b.json"}, {"value": [1], "slug": "list", "file": "list.yaml"}]',
    );
  });

  test('names every broken file', async () => {
    const project = new Project({ 'c/a.json': '{', 'c/b.json': '{}', 'c/c.yaml': '[' });
    expect((await readIn(project, 'c')).match(/^[^:]+/gm).sort()).toEqual(['c/a.json', 'c/c.yaml']);
  });
});

describe('a script', () => {
  test.each([
    ['d.mjs', 'export default async () => [1];'],
    ['d.js', 'module.exports = Promise.resolve([require("node:path").sep.length]);'],
    ['d.ts', 'export default async function* (): AsyncGenerator<number> { yield await 1; }'],
  ])('%s: %s', async (name, code) => {
    expect(await read(name, code)).toBe('[1]');
  });

  test('finds files and packages beside it, and is run anew after a change', async () => {
    const project = new Project({
      'd.js': `import fs from 'node:fs'; import a from './a.ts'; import p from 'p';
        export default [a, p, fs.readFileSync(new URL('note', import.meta.url), 'utf8')];`,
      'a.ts': 'export default 1;',
      'node_modules/p/index.js': 'module.exports = 2;',
      note: 'old',
    });
    const paths = [];
    expect(await readIn(project, 'd.js', { onDependency: (path) => paths.push(path) })).toBe('[1, 2, "old"]');
    expect(paths).toContain(project.path('a.ts'));
    expect(await readIn(project.write({ 'a.ts': 'export default 3;', note: 'new' }), 'd.js')).toBe('[3, 2, "new"]');
  });

  test.each([
    ['\nexport default {;', 'd.ts:2:17 bad-data'],
    [
      'type A = 1;\nexport default () => {\n  throw new Error("no rows");\n};',
      'd.ts:3:9 bad-data: the data script failed: no rows',
    ],
    ['export const a = 1;', 'd.ts:1:1 bad-data: this script gives no data'],
  ])('fails at its place: %j', async (code, message) => {
    expect(await read('d.ts', code)).toContain(message);
  });
});
