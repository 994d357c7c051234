// The package inside an application's bundle, which runs where the package is not installed.
import backslash from 'backslashc/vite';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { TOOLS } from '../plugins/tools.js';
import { Project } from '../support/project.js';

const HEAVY = '\\markdown \\text\\escapeFull \\text\\^ \\base -2';
const DATA = `{ text: 'é', base: 0.5 }`;
const EXPECTED = '<p>é</p>&eacute;4\n';

const COMPILING = `import { template } from 'backslashc';
  console.log(new TextDecoder().decode(template(${JSON.stringify(HEAVY)}, { output: 'bytes' })(${DATA})));`;

const withEsbuild = (options) => (project) =>
  esbuild.build({
    absWorkingDir: project.root,
    entryPoints: ['main.js'],
    outfile: `dist/main.${options.format === 'cjs' ? 'cjs' : 'mjs'}`,
    bundle: true,
    logLevel: 'silent',
    ...options,
  });

const viteServerBuild = (project, config) =>
  vite.build({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    build: { ssr: 'main.js', rolldownOptions: { output: { entryFileNames: 'main.mjs' } } },
    ...config,
  });

function outputOf(project) {
  project.remove('node_modules/backslashc');
  return project.node(`import './dist/main.${project.has('dist/main.cjs') ? 'cjs' : 'mjs'}'`);
}

test.each(
  Object.entries({
    'esbuild, as an ES module': withEsbuild({ platform: 'node', format: 'esm' }),
    'esbuild, as CommonJS': withEsbuild({ platform: 'node', format: 'cjs' }),
    'esbuild, with conditions of its own': withEsbuild({ platform: 'node', format: 'esm', conditions: ['source'] }),
    'esbuild, for browsers': withEsbuild({ platform: 'browser', format: 'esm' }),
    vite: (project) => viteServerBuild(project, { ssr: { noExternal: true } }),
    webpack: (project) =>
      TOOLS.webpack.build(project, undefined, {
        target: 'node',
        plugins: [],
        devtool: false,
        output: { path: project.path('dist'), filename: 'main.cjs' },
      }),
  }),
)('template() has every part of the runtime when bundled by %s', async (_, bundle) => {
  const project = new Project({ 'main.js': COMPILING }).install();
  await bundle(project);
  expect(outputOf(project)).toBe(EXPECTED);
});

test("a server build uses our libraries, never the application's", async () => {
  const libraries = ['marked', 'he', 'decimal.js'].map((name) => [
    `node_modules/${name}/index.js`,
    `throw new Error("the application's ${name}")`,
  ]);
  const project = new Project({
    'a.html.bac': HEAVY,
    'main.js': `import page from './a.html.bac'; console.log(page(${DATA}));`,
    ...Object.fromEntries(libraries),
  }).install();
  await viteServerBuild(project, { plugins: [backslash()] });
  expect(outputOf(project)).toBe(EXPECTED);
});
