import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, template } from 'backslashc';
import { expect, test } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';
import { rendered } from '../support/variants.js';
import { beside, USE } from './beside.js';

test('loads what a pack imports', () => {
  const options = beside({
    'pack.js': `import { basename } from 'node:path'; import { createRequire } from 'node:module';
        import esm, { named } from 'esm'; import cjs from 'cjs'; import local from './local.cjs';
        import table from './table.json' with { type: 'json' }; import { own } from '#own';
        const require = createRequire(import.meta.url); const __dirname = 'mine';
        export const f = () => [basename('/a/b'), esm, named, cjs(), local, table.k, own, require('cjs')(), __dirname].join();`,
    'package.json': '{"imports": {"#own": "./own.js"}}',
    'own.js': 'export const own = 6;',
    'local.cjs': 'module.exports = 4;',
    'table.json': '{"k": 5}',
    'node_modules/esm/package.json': '{"type": "module", "exports": {"import": "./index.js"}}',
    'node_modules/esm/index.js': 'export default 1; export const named = 2;',
    'node_modules/cjs/index.js': 'module.exports = () => 3;',
  });
  expect(template(`${USE}\\f`, options)()).toBe('b,1,2,3,4,5,6,3,mine');
});

test('imports CommonJS and chooses among exports as a compiled module does', () => {
  const transpiled = `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 1; exports.named = 2;`;
  const project = new Project({
    'package.json': '{"type": "commonjs"}',
    'pack.mjs': `import a, { named } from 'transpiled'; import * as all from 'transpiled'; import b from './b.cjs';
        import c from './c.js'; import d from './d.js'; import sync from 'dual';
        export const f = () => [a.default, named, all.default.named, b.default, c.default, d, sync].join();`,
    'b.cjs': transpiled,
    'c.js': transpiled,
    'd.js': `module.exports = require('transpiled').default + require('./c.js').default;`,
    'node_modules/transpiled/index.js': transpiled,
    'node_modules/dual/package.json': '{"exports": {"module-sync": "./sync.mjs", "default": "./other.mjs"}}',
    'node_modules/dual/sync.mjs': 'export default "sync";',
    'node_modules/dual/other.mjs': 'export default "other";',
  }).install();
  const args = ['\\use "./pack.mjs" \\f', { filename: project.path('page.bac') }];
  project.write({ 'page.mjs': compile(...args).code });
  expect([template(...args)(), project.render('page.mjs')]).toEqual(['1,2,2,1,1,2,sync', '1,2,2,1,1,2,sync']);
});

test('runs a pack once, and again after an edit to it or to what it imports', () => {
  const pack = (mark) => `import { step } from './step'; let n = 0; export const f = () => '${mark}' + (n += step);`;
  const project = new Project({ 'pack.js': pack('a'), 'step.ts': 'export const step: number = 1;' });
  const render = () => template(`${USE}\\f`, { filename: project.path('page.bac') })();
  expect([render(), render()]).toEqual(['a1', 'a2']);
  project.write({ 'pack.js': pack('b') });
  expect(render()).toBe('b1');
  project.write({ 'step.ts': 'export const step = 5;' });
  expect(render()).toBe('b5');
});

test('the example renders', () => {
  const filename = join(PACKAGE, 'examples/pack/basket.html.backslash');
  const data = JSON.parse(readFileSync(join(PACKAGE, 'examples/pack/basket.json'), 'utf8'));
  const html = rendered(readFileSync(filename, 'utf8'), data, { filename });
  expect(html).toContain('<h1>2 items</h1>');
  expect(html).toContain('<li>Salt &amp; pepper: €4.50 <span title="4 of 5">★★★★☆</span></li>');
});
