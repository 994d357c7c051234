// Writes the playground's static files to editor/playground/dist/, or to the folder that is given.
import { copyFileSync } from 'node:fs';
import { join, relative, resolve } from 'pathe';
import { inPackage } from '../../compiler/build/package.js';
import { bundle } from './bundle.js';

const out = resolve(process.argv[2] ?? inPackage('editor/playground/dist'));

await bundle(out, {
  entryPoints: {
    main: 'editor/playground/page/main.ts',
    style: 'editor/playground/page/style.css',
    worker: 'editor/playground/worker/main.ts',
  },
  format: 'esm',
});
copyFileSync(inPackage('editor/playground/page/index.html'), join(out, 'index.html'));
console.log(`Wrote the playground to ${relative('.', out)}`);
