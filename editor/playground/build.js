// Writes the playground's static files, from the built package, to dist/ or to the folder that is given.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from '../licences.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const out = resolve(process.argv[2] ?? join(HERE, 'dist'));

const result = await build({
  absWorkingDir: HERE,
  entryPoints: { main: 'page/main.js', worker: 'worker/main.js', style: 'page/style.css' },
  outdir: out,
  bundle: true,
  format: 'esm',
  minify: true,
  metafile: true,
});
copyFileSync(join(HERE, 'page/index.html'), join(out, 'index.html'));
writeFileSync(join(out, 'licences.txt'), licencesOf([result], HERE));
console.log(`Wrote the playground to ${relative('.', out)}`);
