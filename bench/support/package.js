// The package as Node finds it. This folder is a package of its own, so the name `backslashc` does not resolve here.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = new URL('../../', import.meta.url);
const require = createRequire(new URL('package.json', ROOT));

export const COMMAND = fileURLToPath(new URL(require('./package.json').bin.backslashc, ROOT));

export const { compile } = await import(pathToFileURL(require.resolve('backslashc')));
