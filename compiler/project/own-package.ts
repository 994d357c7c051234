import { createRequire } from 'node:module';
import { dirname, normalize } from 'pathe';

const require = createRequire(import.meta.url);
const manifest: { version: string; exports: object } = require('backslashc/package.json');

export const VERSION = manifest.version;

export const RUNTIME_SPECIFIER = /^backslashc\/runtime(?:\/|$)/;

export const RUNTIME_ENTRIES = Object.keys(manifest.exports)
  .map((subpath) => `backslashc${subpath.slice(1)}`)
  .filter((specifier) => RUNTIME_SPECIFIER.test(specifier));

/** The file of a runtime entry point in this copy of the package, wherever the importer is. */
export const runtimeFile = (specifier: string): string => normalize(require.resolve(specifier));

export const RUNTIME_FOLDER = dirname(runtimeFile('backslashc/runtime'));
