import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';

const CLEAN = { status: 0, stdout: '', stderr: '' };

const SITE = {
  'templates/a/page.html.backslash': '<h1>\\title</h1>\\include "_price"',
  'templates/_price.backslash': '<p>\n  \\/ \\total \\count</p>',
  'templates/NOTE.txt.BAC': 'Dear \\title',
};
const DATA = { title: 'A & B', total: 1, count: 8 };
const PAGE = '<h1>A &amp; B</h1><p>\n  0.125</p>';

test('a folder becomes modules, maps and types, and partials make none', () => {
  const project = new Project({ ...SITE, 'package.json': '{"type": "module"}' }).install();
  expect(project.cli('templates/ -o dist/')).toEqual(CLEAN);
  expect(Object.keys(project.tree('dist'))).toEqual([
    '.backslashc.json',
    'NOTE.txt.d.ts',
    'NOTE.txt.js',
    'NOTE.txt.js.map',
    'a/page.html.d.ts',
    'a/page.html.js',
    'a/page.html.js.map',
  ]);
  expect(project.read('dist/a/page.html.js')).toContain('backslashc/runtime');
  expect(project.render('dist/a/page.html.js', DATA)).toBe(PAGE);
});

describe.each([
  ['no package.json', {}],
  ['no type', { 'package.json': '{}' }],
  ['commonjs', { 'package.json': '{"type": "commonjs"}' }],
  ['module', { 'package.json': '{"type": "module"}' }],
])('with nothing installed and %s', (_, files) => {
  test('both formats run, one after the other in the same folder', () => {
    const project = new Project({ ...SITE, ...files });
    for (const format of ['esm', 'cjs', 'esm']) {
      expect(project.cli(`templates -o dist --format ${format}`)).toEqual(CLEAN);
      expect(project.render('dist/a/page.html.js', DATA)).toBe(PAGE);
    }
  });
});

test.each(['installed', 'bundled'])('require gives the function, with the runtime %s', (runtime) => {
  const project = new Project(SITE);
  if (runtime === 'installed') project.install();
  expect(project.cli('templates -o dist --format cjs --output bytes')).toEqual(CLEAN);
  const script = `const note = require('./dist/NOTE.txt.js');
    console.log(note === note.default, typeof note.write, Buffer.from(note({ title: 'é' })).toString())`;
  expect(project.run(process.execPath, ['-e', script])).toEqual({ ...CLEAN, stdout: 'true function Dear é\n' });
});

test("a package.json is not put among the user's own CommonJS scripts", () => {
  const project = new Project({ ...SITE, 'package.json': '{"type": "commonjs"}', 'src/app.js': 'module.exports = 1' });
  expect(project.cli('templates -o src').stderr).toContain('.mjs');
  expect(project.has('src/package.json')).toBe(false);
  expect(project.render('src/a/page.html.mjs', DATA)).toBe(PAGE);
});

describe('the bundled runtime', () => {
  const LIBRARIES = { decimal: /DecimalError/, marked: /markedjs/, he: /CounterClockwiseContourIntegral/ };
  const librariesIn = (project) =>
    Object.keys(LIBRARIES).filter((name) => LIBRARIES[name].test(project.read('dist/_backslash-runtime.js')));

  test('holds only the libraries in use', () => {
    const project = new Project({ 't/list.html.bac': '\\for xs {<li>\\name</li>}' }).install();
    project.cli('t -o dist --bundle');
    expect(librariesIn(project)).toEqual([]);
    project.write({ 't/post.html.bac': '\\markdown \\text \\escapeFull \\text' }).cli('t -o dist --bundle');
    expect(librariesIn(project)).toEqual(['marked', 'he']);
    project.remove('t/post.html.bac');
    project.cli('t -o dist --bundle');
    expect(librariesIn(project)).toEqual([]);
  });

  test('still serves modules of earlier runs, and the last good one of a failing template', () => {
    const project = new Project({ 'a.bac': '\\markdown \\text', 'b.bac': '\\upcase \\text' });
    project.cli('a.bac -o dist');
    project.cli('b.bac -o dist');
    expect(project.write({ 'a.bac': '{' }).cli('a.bac b.bac -o dist').status).toBe(1);
    expect(project.render('dist/a.js', { text: '*x*' })).toBe('<p><em>x</em></p>');
    expect(project.render('dist/b.js', { text: 'x' })).toBe('X');
  });

  test('is used when the installed version is another', () => {
    const project = new Project({ ...SITE, 'node_modules/backslashc/package.json': '{"version": "0.0.1"}' });
    project.cli('templates -o dist');
    expect(project.render('dist/a/page.html.js', DATA)).toBe(PAGE);
  });
});

test.each(['', ' --minify', ' --format cjs', ' --format cjs --minify'])(
  'source maps lead into an include:%s',
  (flags) => {
    const project = new Project({
      'my #1/page.bac': 'a\n\\include "_p é"',
      'my #1/_p é.bac': 'one\ntwo\n   \\upcase \\x',
    });
    expect(project.cli(['my #1', ...`-o dist${flags}`.split(' ')])).toEqual(CLEAN);
    const script = `import page from './dist/page.js';
    try { page({ x: [] }) } catch (error) { console.log(error.stack) }`;
    expect(project.node(script, ['--enable-source-maps'])).toContain(`${project.path('my #1/_p é.bac')}:3:4`);
  },
);

test('the same sources give the same bytes from anywhere, with no absolute path', () => {
  const files = {
    ...SITE,
    'package.json': '{"backslash": {"rounding": "UP"}}',
    'templates/post.bac': '\\use "./shop.ts" \\markdown \\text \\escapeFull \\text \\round \\^ \\n1 2 \\shout a',
    'templates/shop.ts': 'export const shout = (text: string) => text + "!";',
  };
  const [first, second] = [new Project(files), new Project(files)];
  expect(first.cli('templates -o dist').status).toBe(0);
  second.cli([second.path('templates'), '-o', second.path('dist')], { cwd: '..' });
  expect(second.tree('dist')).toEqual(first.tree('dist'));
  for (const path of [first.root, PACKAGE]) expect(JSON.stringify(first.tree('dist'))).not.toContain(path);
});

test('finds templates through links, without following a loop', () => {
  const project = new Project({
    'shared/x.bac': 'x',
    't/страница 1.bac': 'y',
    't/node_modules/z.bac': '{',
    't/._a.bac': '{',
  });
  fs.symlinkSync('../shared', project.path('t/linked'));
  fs.symlinkSync('.', project.path('t/loop'));
  fs.symlinkSync('self', project.path('t/self'));
  expect(project.cli('render t -o site')).toEqual(CLEAN);
  expect(project.tree('site')).toMatchObject({ 'linked/x': 'x', 'страница 1': 'y' });
  expect(project.has('site/loop')).toBe(false);
});

test('takes Windows separators', () => {
  const project = new Project(SITE);
  expect(project.cli('.\\templates\\a\\page.html.backslash --include templates\\ -o out\\js')).toEqual(CLEAN);
  expect(project.render('out/js/page.html.js', DATA)).toBe(PAGE);
});

test('refuses two templates that would make one output, and builds the rest', () => {
  const project = new Project({ 't/a.bac': '1', 't/a.backslash': '2', 't/b.bac': '3' });
  const { status, stderr } = project.cli('t -o dist');
  expect(status).toBe(1);
  expect(stderr).toContain('t/a.backslash:1:1: error output-clash: this and t/a.bac ');
  expect([project.has('dist/a.js'), project.has('dist/b.js')]).toEqual([false, true]);
});

test('types declares templates under the names that TypeScript looks for', () => {
  const project = new Project(SITE);
  expect(project.cli('types templates -o .generated')).toEqual(CLEAN);
  expect(project.read('.generated/a/page.html.d.backslash.ts')).toContain('title');
});
