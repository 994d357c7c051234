import { existsSync } from 'node:fs';
import module from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installedCommand } from '../../editor/vscode/installed.ts';
import manifest from '../../editor/vscode/package.json' with { type: 'json' };
import { Editor, MODERN, Server } from '../lsp/client.js';
import { PACKAGE, Project } from '../support/project.js';

test('the build has the files that the manifest names, and a server that needs nothing installed', async () => {
  const project = new Project();
  expect(project.run(process.execPath, [join(PACKAGE, 'lib/editor/build/extension.js'), 'dist']).stderr).toBe('');
  for (const path of [manifest.main, manifest.contributes.grammars[0].path]) expect(project.has(path), path).toBe(true);
  expect(project.read('dist/licences.txt')).toContain('vscode-languageclient');

  const server = await new Server([project.path('dist/server.cjs'), 'lsp', '--stdio']).start();
  onTestFinished(() => server.stop());
  const editor = new Editor(server, {
    ...MODERN,
    'shop.js': 'export const price = (amount) => amount;',
    'page.html.backslash': '---\ntitle: a\n---\n\\use "./shop.js"\n\\a | price | upcse <‸',
  });
  expect((await editor.diagnostics()).map(({ range }) => editor.textAt(range))).toEqual(['upcse']);
  expect((await editor.ask('completion')).map(({ label }) => label)).toContain('article');

  editor.project.write({
    'node_modules/shop/package.json': '{ "type": "module", "exports": "./shop.js" }',
    'node_modules/shop/shop.js': 'export const price = (amount) => amount;',
    'typed.ts': 'export const price = (amount: number): number => amount;',
  });
  expect(await editor.type(editor.current, '\\use "shop"\n\\a | price').diagnostics()).toEqual([]);
  const typed = await editor.type(editor.current, '\\use "./typed.ts"\n\\a | price').diagnostics();
  if ('stripTypeScriptTypes' in module) expect(typed).toEqual([]);
  else expect(typed[0].message).toContain('install backslashc in the project');
});

test("a project's own server is found from a folder inside it", () => {
  const project = new Project({ 'site/page.backslash': '' });
  expect(installedCommand(project.path('site'))).toBeUndefined();
  expect(existsSync(installedCommand(project.install().path('site')))).toBe(true);
});

test('a version without a server is passed over', () => {
  const project = new Project({
    'node_modules/backslashc/package.json': '{ "bin": { "backslashc": "main.js" }, "dependencies": {} }',
    'node_modules/backslashc/main.js': '',
  });
  expect(installedCommand(project.root)).toBeUndefined();
});
