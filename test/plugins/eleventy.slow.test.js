import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, Project } from '../support/project.js';
import { PEERS } from './peers.js';

const ELEVENTY = join(PEERS, 'node_modules/@11ty/eleventy/cmd.cjs');

const site = (files, config = '{}') =>
  new Project({
    'eleventy.config.mjs': `import backslash from 'backslashc/eleventy';
      export default (config) => {
        config.addPlugin(backslash, { edition: 'modern' });
        return { dir: { input: 'src' }, ...${config} };
      };`,
    ...files,
  }).install();

const build = (project) => project.run(process.execPath, [ELEVENTY, '--quiet']);

test('builds pages, layouts, collections, pagination and other formats', () => {
  const project = site(
    {
      'src/_includes/base.html.backslash': '<title>\\title</title>\\include "_nav"\n\\content',
      'src/_includes/post.bac': '---\nlayout: base\n---\n<article>\\content</article>',
      'src/_includes/_nav.backslash': '<nav>\\page.url</nav>',
      'src/_partial.backslash': 'no page',
      'src/posts/tea.md': '---\ntitle: Tea & cake\nlayout: post\ntags: post\n---\n*Hot* \\title',
      'src/about.html.backslash': '---\ntitle: <About>\nlayout: base.html.backslash\n---\n\\include "_partial"',
      'src/index.backslash': '\\for post in collections.post {\\post.data.title: \\post.content | safe}',
      'src/feed.xml.backslash': '\\for post in collections.post {<content>\\post.content</content>}',
      'src/robots.txt.bac': '---\nrule: a & b\n---\n\\rule',
      'src/tags.backslash': [
        '---',
        'names: [R&D]',
        'pagination: { data: names, size: 1, alias: tag }',
        'permalink: /tags/{\\tag | slug}/',
        'eleventyComputed:',
        '  title: \\subject news',
        '  subject: All \\tag',
        'layout: base',
        '---',
        '\\tag',
      ].join('\n'),
    },
    `{ markdownTemplateEngine: 'backslash' }`,
  );
  expect(build(project)).toMatchObject({ status: 0, stderr: '' });
  const post = '<p><em>Hot</em> Tea &amp; cake</p>\n';
  expect(project.tree('_site')).toEqual({
    'about/index.html': '<title>&lt;About&gt;</title><nav>/about/</nav>\nno page',
    'feed.xml': '<content>&lt;p&gt;&lt;em&gt;Hot&lt;/em&gt; Tea &amp;amp; cake&lt;/p&gt;\n</content>',
    'index.html': `Tea &amp; cake: ${post}`,
    'posts/tea/index.html': `<title>Tea &amp; cake</title><nav>/posts/tea/</nav>\n<article>${post}</article>`,
    'robots.txt': 'a & b',
    'tags/r-d/index.html': '<title>All R&amp;D news</title><nav>/tags/r-d/</nav>\nR&amp;D',
  });
});

test.each([
  ['---\ntitle: a\n---\n<p>\n  \\titel', /a\.backslash:5:3: error .*\n.*4 \| <p>\n.*5 \| {3}\\titel/],
  ['\\use modern\n---\nlayout: base\n---\n', /a\.backslash:2:1: .*only at the very start/],
])('an error in %j names its line in the whole file', (text, message) => {
  const { status, stderr } = build(site({ 'src/a.backslash': text }));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test('watching follows the includes of a layout, also when only what changed is built', async () => {
  const project = site({
    'src/a.md': '---\nlayout: base\n---\n',
    'src/_includes/base.backslash': '\\include "parts/_p"',
    'src/parts/_p.backslash': 'one',
  });
  const eleventy = project.start([ELEVENTY, '--watch', '--incremental']);
  await eventually(() => expect(eleventy.output).toContain('Watching'));
  await project.until({ 'src/parts/_p.backslash': 'two' }, () =>
    expect(project.read('_site/a/index.html')).toBe('two'),
  );
});
