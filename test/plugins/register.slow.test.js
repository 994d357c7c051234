import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, PACKAGE, Project } from '../support/project.js';

const REGISTER = ['--import', 'backslashc/register'];

test('imports templates in all forms, with the settings of package.json', () => {
  const project = new Project({
    'package.json': '{"backslash": {"include": "views", "data": "site.yaml"}}',
    'site.yaml': 'name: 1.50',
    'views/deep/a.html.BAC': '\\include "_p"',
    'views/_p.bac': Buffer.from('\uFEFF<p>\\name</p>', 'utf16le'),
  }).install();
  const script = `import page from './views/deep/a.html.BAC';
    import bytes from './views/deep/a.html.BAC?bytes';
    import stream from './views/deep/a.html.BAC?stream';
    import html from './views/deep/a.html.BAC?render';
    console.log(page({ name: '<' }), bytes().length, html, await new Response(stream({ name: Promise.resolve(1) })).text());`;
  expect(project.node(script, REGISTER)).toBe('<p>&lt;</p> 7 <p>1.50</p> <p>1</p>\n');
});

test('finds the runtime and runs packs where nothing is installed', () => {
  const project = new Project({
    'package.json': '{"type": "commonjs"}',
    'a #1/a.html.bac': '\\use "./shop.js" \\use "./tax.ts" \\bold \\taxed 10',
    'a #1/shop.js': `import { safe } from 'backslashc/runtime'; export const bold = (text) => safe('<b>' + text + '</b>');`,
    'a #1/tax.ts': `import { RATE } from './rate'; export const taxed = (price: number): number => price * RATE;`,
    'a #1/rate.ts': 'export const RATE: number = 2;',
  });
  const flags = ['--import', join(PACKAGE, 'lib/prebuilt/register.js')];
  expect(project.node(`import page from './a %231/a.html.bac'; console.log(page())`, flags)).toBe('<b>20</b>\n');
});

test('errors keep their code and place, and stack traces are mapped', () => {
  const project = new Project({ 'bad.bac': '\n }', 'a.bac': '\n\n  \\upcase \\x' }).install();
  const caught = `await import('./bad.bac').catch(({ name, code, line, column }) => console.log(name, code, line, column))`;
  expect(project.node(caught, REGISTER)).toBe('BackslashError unmatched-brace 2 2\n');
  expect(project.node(`import './bad.bac'`, REGISTER)).toContain('2 |  }');
  const trace = project.node(`import a from './a.bac'; a({ x: [] })`, [...REGISTER, '--enable-source-maps']);
  expect(trace).toContain(`${project.path('a.bac')}:3:3`);
});

test('node --watch follows includes and data files, also after an error', async () => {
  const project = new Project({
    'package.json': '{"backslash": {"data": "data/site.yaml"}}',
    'data/site.yaml': 'name: Shop',
    'views/a.bac': '\\include "parts/_p"',
    'views/parts/_p.bac': 'one',
    'b.bac': '\\name',
    'main.mjs': `import a from './views/a.bac'; import b from './b.bac?render'; console.log(a(), b);`,
  }).install();
  const node = project.start(['--watch', ...REGISTER, 'main.mjs']);
  const prints = (text) => () => expect(node.output).toContain(text);
  await eventually(prints('one Shop'));
  await project.until({ 'views/parts/_p.bac': '\\include "_gone"' }, prints('include-not-found'));
  await project.until({ 'views/parts/_p.bac': 'two' }, prints('two Shop'));
  await project.until({ 'data/site.yaml': 'name: Bar' }, prints('two Bar'));
});
