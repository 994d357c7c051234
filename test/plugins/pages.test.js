import backslash from 'backslashc/esbuild';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const FILES = { 'main.js': '', 'post.html.bac': '<h1>\\post.title</h1>\\site', 'site.yaml': 'site: Shop' };

async function pagesOf(project, options) {
  const config = { absWorkingDir: project.root, entryPoints: ['main.js'], outdir: 'dist', logLevel: 'silent' };
  await build({ ...config, plugins: [backslash(options)] });
  const { 'main.js': _, '.backslashc.json': __, ...pages } = project.tree('dist');
  return pages;
}

const page = (path, data) => ({ template: 'post.html.bac', path, data });

test('a function of the data lists the pages, and those that it no longer lists go', async () => {
  const project = new Project({
    ...FILES,
    'posts/a.md': '---\ntitle: <A>\n---\n',
    'posts/b.md': '---\ntitle: B\n---\n',
  });
  const options = {
    data: ['site.yaml', 'posts=posts'],
    pages: async ({ posts }) => posts.map((post) => page(`/${post.slug}/`, { post })),
  };
  const first = { 'a/index.html': '<h1>&lt;A&gt;</h1>Shop' };
  expect(await pagesOf(project, options)).toEqual({ ...first, 'b/index.html': '<h1>B</h1>Shop' });
  project.remove('posts/b.md');
  expect(await pagesOf(project, options)).toEqual(first);
});

test('an async generator will do, and a template is compiled and given its data once', async () => {
  let calls = 0;
  const options = {
    data: () => ({ site: ++calls }),
    async *pages() {
      yield* [page('a'), page('b'), page('c', { site: 'own' })];
    },
  };
  expect(await pagesOf(new Project(FILES), options)).toEqual({ a: '<h1></h1>1', b: '<h1></h1>1', c: '<h1></h1>own' });
});

test.each([
  [undefined, 'must give a list'],
  [page('a'), 'must give a list'],
  [[page('a'), { template: 'post.html.bac' }], 'page 2 of "pages" needs a template and a path'],
  [[null], 'page 1 of'],
  [[page('a', [])], 'the data of the page "a" must be an object'],
  [[page('a/../../b')], 'outside the output folder'],
  [[page('a\\..\\..\\b')], 'outside the output folder'],
  [[page('a/'), page('./A/index.html')], 'two pages have the path'],
  [[{ template: 'gone.bac', path: 'a' }], 'no such file'],
  [[page('a'), page('b.html', { post: 1 })], '(in b.html)'],
])('the pages %j are refused before anything is written', async (pages, message) => {
  const project = new Project(FILES);
  await expect(pagesOf(project, { pages: () => pages })).rejects.toThrow(message);
  expect(project.has('dist')).toBe(false);
});
