// Writes all that the VS Code extension runs to editor/vscode/dist/, or to the folder that is given.
import { copyFileSync } from 'node:fs';
import { join, resolve } from 'pathe';
import { inPackage } from '../../compiler/build/package.js';
import { bundle } from './bundle.js';

const GRAMMAR = 'backslash.tmLanguage.json';

const out = resolve(process.argv[2] ?? inPackage('editor/vscode/dist'));

await bundle(out, {
  entryPoints: ['editor/vscode/extension.ts', 'editor/vscode/server.ts'],
  platform: 'node',
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  external: ['vscode'],
  // The HTML service's `main` is UMD, whose imports no bundler can follow.
  mainFields: ['module', 'main'],
  define: { 'import.meta.url': 'OWN_URL' },
  banner: { js: "'use strict'; const OWN_URL = require('node:url').pathToFileURL(__filename).href;" },
});
copyFileSync(inPackage(`editor/${GRAMMAR}`), join(out, GRAMMAR));
