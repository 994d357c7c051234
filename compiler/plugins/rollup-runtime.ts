import { dirname, resolve } from 'pathe';
import type { Plugin } from 'rollup';
import { RUNTIME_ENTRIES, runtimeFile } from '../project/own-package.js';

/** Rollup by itself finds no package, and does not read that ours has no side effects. */
export function runtimeHooks(): Pick<Plugin, 'resolveId'> {
  const files = new Set<string>();
  return {
    resolveId(specifier, importer = '') {
      const isEntry = RUNTIME_ENTRIES.includes(specifier);
      if (!isEntry && !(files.has(importer) && specifier.startsWith('.'))) return undefined;
      const id = isEntry ? runtimeFile(specifier) : resolve(dirname(importer), specifier);
      files.add(id);
      return { id, moduleSideEffects: false };
    },
  };
}
