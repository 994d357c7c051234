// Adds a set of compiled modules that later runtimes must run: node test/support/store-modules.js NAME
// Read the outcomes in the new renders.json before you commit it: they become the expected values.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFile } from 'backslashc';
import { MODULES, outcomeOf } from './stored-modules.js';

const sources = join(MODULES, 'sources');
const set = join(MODULES, process.argv[2]);
const { data, options, templates } = JSON.parse(readFileSync(join(sources, 'cases.json'), 'utf8'));

// This fails if the set exists, since a stored module never changes.
mkdirSync(set);
copyFileSync(join(sources, 'shop.js'), join(set, 'shop.js'));
const renders = [];
for (const [name, { compile, changes }] of Object.entries(templates)) {
  for (const output of ['string', 'bytes', 'stream']) {
    const { code } = compileFile(join(sources, `${name}.backslash`), { ...compile, output });
    writeFileSync(join(set, `${name}.${output}.js`), code);
  }
  const { default: render } = await import(pathToFileURL(join(set, `${name}.string.js`)));
  for (const change of changes) renders.push({ name, change, ...outcomeOf(render, { ...data, ...change }, options) });
}
writeFileSync(join(set, 'renders.json'), `${JSON.stringify({ data, options, renders }, null, 2)}\n`);
