import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually, Project } from '../support/project.js';
import { TOOLS } from './tools.js';

const output = (project, flags) => project.node(`import './dist/main.mjs'`, flags);

const printing = (file, data = '') => `import page from './${file}'; console.log(page(${data}));`;

describe.each(Object.entries(TOOLS))('%s', (_, tool) => {
  test('imports a function, its bytes and stream forms and every heavy part, where nothing is installed', async () => {
    const project = new Project({
      'package.json': '{"backslash": {"include": "views"}}',
      'views/deep/page.html.backslash': '<h1>\\title</h1>\\include "_parts"',
      'views/_parts.bac': '\\markdown \\title\\escapeFull \\title\\round \\^ \\base 2',
      'main.js': `import page from './views/deep/page.html.backslash';
        import bytes, { write } from './views/deep/page.html.backslash?bytes';
        import stream from './views/deep/page.html.backslash?stream';
        const data = { title: 'é<', base: 1.5 };
        console.log(page(data), new TextDecoder().decode(bytes(data)) === page(data), typeof write);
        new Response(stream({ ...data, base: Promise.resolve(1.5) })).text().then((text) => console.log(text === page(data)));`,
    });
    expect(await tool.build(project, { rounding: 'UP' })).toEqual([]);
    expect(output(project)).toBe('<h1>é&lt;</h1><p>é&lt;</p>&eacute;&lt;3 true function\ntrue\n');
  });

  test('takes an edition and a list of include roots', async () => {
    const project = new Project({
      'a.html.bac': '\\first \\last \\include "_a"\\include "_b"',
      'own/_a.bac': 'own ',
      'theme/_a.bac': 'theme ',
      'theme/_b.bac': '{ b }',
      'main.js': printing('a.html.bac', '{ first: "Ada", last: "King" }'),
    });
    await tool.build(project, { edition: 'modern', include: [project.path('own'), project.path('theme')] });
    expect(output(project)).toBe('Ada King own { b }\n');
  });

  test('a plain template brings no library', async () => {
    const project = new Project({
      'a.html.bac': '\\for xs {<p>\\name</p>}',
      'main.js': printing('a.html.bac'),
    }).install();
    await tool.build(project);
    expect(project.read('dist/main.mjs')).not.toMatch(/DecimalError|markedjs|ContourIntegral/);
  });

  test('?render and pages are rendered while building, with no runtime', async () => {
    const project = new Project({
      'note.html.bac': '<p>\\file</p>',
      'pages/docs/a.html.bac': '\\include "_title"',
      'pages/_title.bac': '<h1>\\file</h1>',
      'main.js': `import html from './note.html.bac?render'; console.log(html);`,
    });
    const warnings = await tool.build(project, {
      pages: project.path('pages'),
      data: async (file) => ({ file: file.split('/').at(-1) }),
    });
    expect(warnings).toEqual([]);
    expect(output(project)).toBe('<p>note.html.bac</p>\n');
    expect(project.read('dist/main.mjs')).not.toContain('BackslashError');
    expect(project.read('dist/docs/a.html')).toBe('<h1>a.html.bac</h1>');
  });

  test('a function lists pages, with data from files', async () => {
    const project = new Project({ 'main.js': '', 'letter.bac': 'Dear \\name', 'people.csv': 'id;name\r\n7;Ada\r\n' });
    const template = project.path('letter.bac');
    await tool.build(project, {
      data: `people=${project.path('people.csv')}`,
      pages: async ({ people }) => people.map((data) => ({ template, path: `letters/${data.id}.txt`, data })),
    });
    expect(project.tree('dist/letters')).toEqual({ '7.txt': 'Dear Ada' });
  });

  test('runs JavaScript and TypeScript packs', async () => {
    const project = new Project({
      'a.html.bac': '\\use "./shop.js" \\use "./lib/tax.ts" \\bold \\taxed 10',
      'shop.js': `import { safe } from 'backslashc/runtime'; export const bold = (text) => safe('<b>' + text + '</b>');`,
      'lib/tax.ts': `import { RATE } from './rate.js'; export const taxed = (price: number): number => price * RATE;`,
      'lib/rate.ts': 'export const RATE: number = 2;',
      'main.js': printing('a.html.bac'),
    });
    await tool.build(project);
    expect(output(project)).toBe('<b>20</b>\n');
  });

  test('runs a pack that is a package in TypeScript', async () => {
    const project = new Project({
      'a.bac': '\\use "tax" \\taxed 10',
      'node_modules/tax/package.json': '{"type": "module", "exports": "./index.ts"}',
      'node_modules/tax/index.ts': 'export const taxed = (price: number): number => price * 2;',
      'main.js': printing('a.bac'),
    });
    expect(await tool.build(project)).toEqual([]);
    expect(output(project)).toBe('20\n');
  });

  test('source maps lead from the bundle into an include', async () => {
    const project = new Project({
      'views/a.bac': 'a\n\\include "parts/_p"',
      'views/parts/_p.bac': 'one\ntwo\n   \\upcase \\x',
      'main.js': `import page from './views/a.bac'; try { page({ x: [] }) } catch (error) { console.log(error.stack) }`,
    });
    await tool.build(project);
    expect(output(project, ['--enable-source-maps'])).toMatch(/at .*\/views\/parts\/_p\.bac:3:4/);
  });

  test("errors and warnings come in the tool's form, with the template's position", async () => {
    const project = new Project({ 'a.bac': '\\include "_p"', '_p.bac': '\\name is', 'main.js': printing('a.bac') });
    expect(await tool.build(project)).toEqual([expect.stringContaining('space')]);
    await expect(tool.build(project, { denyWarnings: true })).rejects.toThrow('space');
    const error = await tool.build(project.write({ '_p.bac': '\n  }' })).catch((thrown) => thrown);
    expect(error.message).toContain('unmatched-brace');
    expect(tool.place(error)).toEqual({ file: expect.stringMatching(/_p\.bac$/), line: 2, column: 2 });
  });

  test('watching follows includes, missing files, computed includes and pages', async () => {
    const project = new Project({
      'v/a.bac': '\\include "_p"',
      'v/_p.bac': 'one',
      'v/cards/_a.bac': 'first card',
      'pages/p.txt.bac': 'page',
      'main.js': printing('v/a.bac', '{ kind: "b" }'),
    });
    const ends = [];
    onTestFinished(await tool.watch(project, { pages: project.path('pages') }, (error) => ends.push(error ?? 'built')));
    const holds = (text) => () => expect(project.read('dist/main.mjs')).toContain(text);

    await eventually(() => expect(ends).toContain('built'));
    await project.until({ 'v/_p.bac': 'second text' }, holds('second text'));
    await project.until({ 'pages/p.txt.bac': 'edited' }, () => expect(project.read('dist/p.txt')).toBe('edited'));
    if (tool.missesNewFiles) return;
    await project.until({ 'v/_p.bac': '\\include "_new"' }, () => expect(ends.at(-1)).toContain('include-not-found'));
    await project.until({ 'v/_new.bac': '\\include {cards/_\\kind}' }, holds('first card'));
    await project.until({ 'v/cards/_b.bac': 'second card' }, holds('second card'));
    await project.until({ 'pages/q.txt.bac': 'added' }, () => expect(project.read('dist/q.txt')).toBe('added'));
  });

  test('refuses an unknown option', async () => {
    await expect(tool.build(new Project({ 'main.js': '' }), { strikt: true })).rejects.toThrow(
      '"strikt" is not a setting',
    );
  });
});

test("webpack's minimizers leave pages as they were rendered", async () => {
  const page = '<p title="a">1 &gt; 0</p>\n\n<!-- kept -->\n';
  const project = new Project({ 'main.js': '', 'pages/a.html.bac': page, 'pages/b.js.bac': 'let  unused = 1;' });
  await TOOLS.webpack.build(project, { pages: 'pages' }, { optimization: { minimize: true } });
  expect([project.read('dist/a.html'), project.read('dist/b.js')]).toEqual([page, 'let  unused = 1;']);
});

test("webpack's file cache never holds back new data or new options", async () => {
  const project = new Project({
    'a.bac': '\\x',
    'b.bac': '\\round 1.5',
    'main.js': `import a from './a.bac?render'; import b from './b.bac'; console.log(a, b());`,
  });
  const outputWith = async (x, rounding) => {
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    await TOOLS.webpack.build(project, { data: () => ({ x }), rounding }, { cache });
    return output(project);
  };
  expect(await outputWith('one', 'UP')).toBe('one 2\n');
  expect(project.has('cache')).toBe(true);
  expect(await outputWith('two', 'UP')).toBe('two 2\n');
  expect(await outputWith('two', 'DOWN')).toBe('two 1\n');
});
