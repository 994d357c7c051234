import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { dirname, resolve } from 'pathe';
import type { Plugin } from 'rollup';
import { isInside } from '../project/files.js';
import { RUNTIME_FOLDER, RUNTIME_SPECIFIER, runtimeFile } from '../project/own-package.js';

/** The runtime's one CommonJS library. */
const HE = '\0backslash:he';

const fileOf = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));

/** Rollup by itself finds no package and reads no CommonJS, so this brings it the runtime and its libraries. */
export const runtimeHooks: Pick<Plugin, 'resolveId' | 'load'> = {
  resolveId(specifier, importer) {
    if (RUNTIME_SPECIFIER.test(specifier)) return { id: runtimeFile(specifier), moduleSideEffects: false };
    if (!importer || !isInside(resolve(importer), RUNTIME_FOLDER) || specifier.startsWith('\0')) return undefined;
    if (specifier === 'he') return { id: HE, moduleSideEffects: false };
    const id = specifier.startsWith('.') ? resolve(dirname(importer), specifier) : fileOf(specifier);
    return { id, moduleSideEffects: false };
  },
  load(id) {
    if (id !== HE) return undefined;
    const body = readFileSync(fileOf('he'), 'utf8');
    return `const module = { exports: {} };\n(function (exports, define) {\n${body}\n}).call({}, module.exports);\nexport default module.exports;`;
  },
};
