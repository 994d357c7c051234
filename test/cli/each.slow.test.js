import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const post = (title, more = '') => `---\ntitle: ${title}\n${more}---\nText`;
const POSTS = 'render post.bac -d posts=content/ --each post=posts -o site/{post.slug}/index.html';

/** Without the ledger. */
const pagesIn = (project, folder) =>
  Object.fromEntries(Object.entries(project.tree(folder)).filter(([name]) => !name.startsWith('.')));

function merge(rows, path) {
  const project = new Project({ 'a.bac': '\\p.name', 'rows.csv': `id,name\n${rows.join('\n')}` });
  return { project, ...project.cli(['render', 'a.bac', '-d', 'rows=rows.csv', '--each', 'p=rows', '-o', path]) };
}

test('makes a page for each file, and removes that of a file that is gone', () => {
  const project = new Project({
    'post.bac': '\\post.title/\\size \\posts',
    'content/a.md': post('A'),
    'content/b.md': post('B'),
  });
  expect(project.cli(POSTS)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(pagesIn(project, 'site')).toEqual({ 'a/index.html': 'A/2', 'b/index.html': 'B/2' });
  project.remove('content/b.md');
  project.cli(POSTS);
  expect([pagesIn(project, 'site'), project.has('site/b')]).toEqual([{ 'a/index.html': 'A/1' }, false]);
});

test('another list in the same folder removes nothing', () => {
  const { project } = merge(['1,Ada'], 'out/{p.id}.txt');
  project.write({ 'more.csv': 'id,name\n2,Bo' }).cli('render a.bac -d rows=more.csv --each p=rows -o out/{p.id}.txt');
  expect(pagesIn(project, 'out')).toEqual({ '1.txt': 'Ada', '2.txt': 'Bo' });
});

test('a failure names its item, keeps its last good page, and loses no other', () => {
  const files = Object.fromEntries(['a', 'b', 'c'].map((name) => [`content/${name}.md`, post(name, 'n: 1\n')]));
  const project = new Project({ 'post.bac': '\\/ 6 \\post.n', ...files });
  project.cli(POSTS);
  project.write({ 'content/b.md': post('b', 'n: 0\n'), 'content/c.md': post('c', 'n: 2\n') });
  const { status, stderr } = project.cli(POSTS);
  expect(status).toBe(1);
  expect(stderr).toContain('post.bac:1:1: error division-by-zero: post 2 of 3 (b.md): ');
  expect(Object.values(pagesIn(project, 'site'))).toEqual(['6', '6', '3']);
});

test('a value is one file name, and cannot leave its folder', () => {
  const { project, status, stderr } = merge(['../up,A', '..,B', ',C', 'a\\b,D', 'ok,E'], 'out/{p.id}/x.txt');
  expect(status).toBe(1);
  expect(stderr.match(/bad-page-path: p \d/g)).toHaveLength(4);
  expect(stderr).toContain('p 3 of 5 (C): {p.id} is missing');
  expect(Object.keys(pagesIn(project, '.'))).toEqual(['a.bac', 'out/.backslashc.json', 'out/ok/x.txt', 'rows.csv']);
});

test('two items with one path are an error before anything is written', () => {
  const { project, stderr } = merge(['1,Ada', '2,Bo', '1,Cy'], 'out/{p.id}.txt');
  expect(stderr).toContain('output-clash: p 3 of 3 (1): p 1 of 3 (1) also has the path 1.txt');
  expect(project.has('out')).toBe(false);
});

test('a placeholder takes pipes, and without -o the pages are printed', () => {
  const { project } = merge(['7,AC/DC'], 'out\\{p.id | padStart 3 with: "0"}-{p.name | slug}.txt');
  expect(pagesIn(project, 'out')).toEqual({ '007-ac-dc.txt': 'AC/DC' });
  expect(merge(['1,Ada', '2,Bo'], '-').stdout).toBe('AdaBo');
});

test.each([
  ['--each p=rows -o out/a.txt', 2, 'every page would have the same path'],
  ['--each p=rows -o out/{p.id}/', 2, 'must end in the name of a file'],
  ['--each p=row -o out/{p.id}', 1, '"row" is not in the data\nhint: The lists in the data are: rows'],
])('%s is refused', (flags, status, message) => {
  const project = new Project({ 'a.bac': '', 'd.json': '{"rows": []}' });
  expect(project.cli(`render a.bac -d d.json ${flags}`)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
