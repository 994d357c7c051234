// Fills dist/ with all that the extension runs, from the built package.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { licencesOf } from '../licences.js';
import { bundleClient, bundleServer } from './bundle.js';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

rmSync(at('dist'), { recursive: true, force: true });
const bundles = await Promise.all([bundleClient(at('dist/extension.cjs')), bundleServer(at('dist/server.cjs'))]);
copyFileSync(at('../backslash.tmLanguage.json'), at('dist/backslash.tmLanguage.json'));
writeFileSync(at('dist/licences.txt'), licencesOf(bundles, at('.')));
