import fs from 'node:fs';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const FILES = {
  't/a/page.html.bac':
    '\\use "../shop.js" \\use "../tax.ts" \\use "greeter"\n<p>\\bold \\name\\ \\taxed 10\\ \\greet \\name</p>',
  't/shop.js': `import { safe } from 'backslashc/runtime';
    export const bold = (text) => safe('<b>' + text + '</b>');`,
  't/tax.ts': `import { RATE } from './rate.js';
    export function taxed(price: number): number { return price * RATE; }`,
  't/rate.ts': 'export const RATE: number = 2;',
  'node_modules/greeter/package.json': '{"name": "greeter", "type": "module", "exports": "./index.js"}',
  'node_modules/greeter/index.js': `import legacy from './legacy.cjs'; export const greet = (name) => legacy(name);`,
  'node_modules/greeter/legacy.cjs': `module.exports = (name) => require('node:util').format('Hi %s', name);`,
};
const PAGE = '<p><b>Ada</b> 20 Hi Ada</p>';

test.each(['esm', 'cjs'])('bundled packs run in %s from a folder that is moved away', (format) => {
  const project = new Project(FILES);
  expect(project.cli(`t -o dist --format ${format}`)).toMatchObject({ status: 0, stderr: '' });
  const elsewhere = new Project();
  fs.renameSync(project.path('dist'), elsewhere.path('dist'));
  expect(elsewhere.render('dist/a/page.html.js', { name: 'Ada' })).toBe(PAGE);
});

test.each(['esm', 'cjs'])('a pack that is bundled as %s imports what Node would', (format) => {
  const project = new Project({
    'package.json': '{"type": "module"}',
    'node_modules/old/package.json': '{}',
    'node_modules/old/index.js': 'exports.__esModule = true; exports.default = "text";',
    'node_modules/dual/package.json': '{"exports": {"module-sync": "./sync.mjs", "default": "./other.mjs"}}',
    'node_modules/dual/sync.mjs': 'export const which = "sync";',
    'node_modules/dual/other.mjs': 'export const which = "other";',
    't/pack.ts': 'import old from "old"; import { which } from "dual"; export const seen = () => typeof old + which;',
    't/a.bac': '\\use "./pack.ts" \\seen',
  }).install();
  for (const flag of ['--bundle', '--no-bundle']) {
    expect(project.cli(`t -o dist --format ${format} ${flag}`)).toMatchObject({ stderr: '', status: 0 });
    expect(project.render('dist/a.js', {})).toBe('objectsync');
  }
});

test('a pack that Node can load is imported where it is, and shares its state with the program', () => {
  const project = new Project({ ...FILES, 'package.json': '{"type": "module"}' }).install();
  project.cli('t -o dist');
  expect(project.read('dist/a/page.html.js')).toContain('"../../t/shop.js"');
  expect(project.render('dist/a/page.html.js', { name: 'Ada' })).toBe(PAGE);
});

test('a package is reached by its path when it is TypeScript, or installed only for an include', () => {
  const project = new Project({
    'package.json': '{"type": "module"}',
    't/a.bac': '\\use "tax" \\taxed 10\\include "theme/_p"',
    't/theme/_p.bac': '\\use "sign" \\sign',
    't/theme/node_modules/sign/package.json': '{"type": "module", "exports": "./index.js"}',
    't/theme/node_modules/sign/index.js': 'export const sign = () => "!";',
    'node_modules/tax/package.json': '{"type": "module", "exports": "./index.ts"}',
    'node_modules/tax/index.ts': 'export const taxed = (price: number): number => price * 2;',
  }).install();
  project.cli('t -o dist');
  expect(project.render('dist/a.js')).toBe('20!');
  const script = `import page from './t/a.bac'; process.stdout.write(page())`;
  expect(project.node(script, ['--import', 'backslashc/register'])).toBe('20!');
});

test('render runs packs', () => {
  expect(new Project(FILES).cli('render t/a/page.html.bac --include t --set name=Ada')).toMatchObject({ stdout: PAGE });
});

test("a pack's broken import is reported at its place, and the last good output still runs", () => {
  const project = new Project(FILES);
  project.cli('t -o dist');
  const { status, stderr } = project.write({ 't/rate.ts': '\nexport const RATE = ;' }).cli('t -o dist');
  expect(status).toBe(1);
  expect(stderr).toContain('t/rate.ts:2:21: error bad-pack');
  expect(project.render('dist/a/page.html.js', { name: 'Ada' })).toBe(PAGE);
});

test('an edited pack leaves no old copy behind', () => {
  const project = new Project(FILES);
  project.cli('t -o dist');
  project.write({ 't/rate.ts': 'export const RATE = 3;' }).cli('t -o dist');
  expect(Object.keys(project.tree('dist')).filter((name) => /tax.*js$/.test(name))).toHaveLength(1);
  expect(project.render('dist/a/page.html.js', { name: 'Ada' })).toContain(' 30 ');
});
