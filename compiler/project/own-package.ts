import { createRequire } from 'node:module';
import { dirname, join, normalize } from 'pathe';
import { RUNTIME } from '../host/on-demand.js';
import { RUNTIME_SPECIFIER } from '../host/pack-paths.js';

const require = createRequire(import.meta.url);
const manifest: { version: string } = require('backslashc/package.json');

export const VERSION = manifest.version;

/** A module's own address does not tell where the package's other files are, since it may be prebuilt. */
const PACKAGE_FOLDER = dirname(normalize(require.resolve('backslashc/package.json')));

export const RUNTIME_ENTRIES = Object.keys(RUNTIME).map((part) => join('backslashc/runtime', part));

export const RUNTIME_FOLDER = join(PACKAGE_FOLDER, 'lib/runtime');

/** The file that a bundler takes for one of `RUNTIME_ENTRIES` in this copy of the package, wherever the importer is. */
export function runtimeFile(specifier: string): string {
  const part = specifier.replace(RUNTIME_SPECIFIER, '');
  return join(RUNTIME_FOLDER, part ? `entries/${part}.js` : 'index.js');
}
