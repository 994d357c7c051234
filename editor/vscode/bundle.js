import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const HERE = fileURLToPath(new URL('.', import.meta.url));

const COMMON = {
  absWorkingDir: HERE,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  minify: true,
  metafile: true,
  // The HTML service's `main` is UMD, whose imports no bundler can follow.
  mainFields: ['module', 'main'],
};

export const bundleClient = (outfile) =>
  build({ ...COMMON, entryPoints: ['extension.js'], external: ['vscode'], outfile });

/** The server in one file, for projects that have none installed. */
export const bundleServer = (outfile) =>
  build({
    ...COMMON,
    stdin: { contents: "import { serve } from '../../lib/compiler/lsp/server.js'; serve();", resolveDir: HERE },
    define: { 'import.meta.url': 'OWN_URL' },
    banner: { js: "'use strict'; const OWN_URL = require('node:url').pathToFileURL(__filename).href;" },
    outfile,
  });
