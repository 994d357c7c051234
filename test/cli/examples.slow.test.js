// Runs the commands of examples/README.md as they stand there, on a copy of the examples.
import fs from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { BIN, PACKAGE, Project } from '../support/project.js';

const README = fs.readFileSync(join(PACKAGE, 'examples/README.md'), 'utf8');
const PROGRAMS = { backslashc: BIN, eleventy: join(PACKAGE, 'node_modules/@11ty/eleventy/cmd.cjs') };

function build(name) {
  const project = new Project({ 'package.json': '{"type": "module"}' }).install();
  fs.cpSync(join(PACKAGE, 'examples', name), project.path(`examples/${name}`), { recursive: true });
  const [, command] = new RegExp(`^\\| \\[${name}\\].*\`npx ([^\`]+)\` \\|$`, 'm').exec(README);
  const [program, ...args] = command.replaceAll('"', '').split(' ');
  const { status, stdout, stderr } = project.run(process.execPath, [PROGRAMS[program], ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { project, stdout };
}

/** The text of each element that has some, by its path. It throws unless the XML is well formed. */
function textsIn(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const path = [];
  const texts = {};
  parser.on('opentag', ({ local }) => path.push(local));
  parser.on('closetag', () => path.pop());
  parser.on('text', (text) => {
    texts[path.join('/')] = [...(texts[path.join('/')] ?? []), text];
  });
  parser.write(xml).close();
  return texts;
}

const headingsIn = (html) => Array.from(html.matchAll(/<h2><a [^>]*>(.*?)<\/a>/g), ([, title]) => title);

test('the blog has posts, tag pages, pagination and a feed, and no dead link', () => {
  const pages = build('blog').project.tree('dist/blog');
  expect(['index.html', '1/index.html', '2/index.html'].map((name) => headingsIn(pages[name]))).toEqual([
    ['Tea &amp; cake on Saturdays', 'Cold brew for hot days'],
    ['The first flush is in', 'Green tea: keep it &lt; 80 °C'],
    ['Mind the water'],
  ]);
  expect(pages['1/index.html']).toContain('Page 2 of 3');
  expect(pages['tags/green-tea/index.html']).toContain('<h1>Posts about green tea</h1>');
  expect(headingsIn(pages['tags/green-tea/index.html'])).toHaveLength(2);
  expect(pages['posts/water/index.html']).toContain('<time datetime="2025-01-12">12 January 2025</time>');
  expect(pages['posts/water/index.html']).toContain('<strong>Filter it</strong>');

  const { 'feed.xml': xml, ...html } = pages;
  const links = Object.values(html).flatMap((page) => Array.from(page.matchAll(/href="(.*?)"/g), ([, href]) => href));
  expect(links.filter((href) => !pages[href.replace(/\/$/, '/index.html').slice(1)])).toEqual([]);

  const feed = textsIn(xml);
  expect(feed['feed/updated']).toEqual(['2025-09-30T00:00:00Z']);
  expect(feed['feed/entry/title'][0]).toBe('Tea & cake on Saturdays');
  expect(feed['feed/entry/id'][4]).toBe('https://tea.example/posts/water/');
  expect(feed['feed/entry/content'][4]).toContain('<strong>Filter it</strong>');
});

test('the mail merge writes a letter for each row', () => {
  const letters = build('mail-merge').project.tree('dist/letters');
  expect(letters['1041.txt']).toMatch(/^Ada King\nFlat 2, Mill Lane\n01234 Northfield\n.*€48.00 is paid/s);
  expect(letters['1042.txt']).toMatch(/^José Müller\nc\/o Haas\nRingstraße 7\n.*15 March 2026.*€27.50 is still open/s);
  expect(letters['1043.txt']).toContain('€1,200.00 is still open');
});

test('the manifest gives its values back, also to a reader of YAML 1.1', () => {
  const documents = parseAllDocuments(build('kubernetes').stdout, { version: '1.1' });
  expect(documents.flatMap(({ errors }) => errors)).toEqual([]);
  const [config, deployment, ...rest] = documents.map((document) => document.toJS());
  expect(rest.map(({ kind }) => kind)).toEqual(['Service', 'Ingress']);
  expect(config.data['robots.txt']).toBe('User-agent: *\nDisallow: /basket\n');
  expect(deployment.metadata.labels['app.kubernetes.io/version']).toBe('1.10');
  expect(deployment.spec.replicas).toBe(3);
  expect(deployment.spec.template.spec.containers[0]).toMatchObject({
    image: 'registry.example/tea/shop:1.10',
    env: ['Welcome: try our "first flush" #1', 'NO', '4'].map((value) => ({ value })),
    resources: { limits: { memory: '256Mi' } },
  });
});
