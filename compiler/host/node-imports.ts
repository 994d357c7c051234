// What `import` does in Node, for code that cannot wait for it.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { Exports } from './host.js';

/** Loads each library on first use. A bundle in CommonJS has no `import.meta`, and must work until it meets a pack. */
export const required = (specifier: string): unknown => createRequire(import.meta.url ?? __filename)(specifier);

function conditions(): Set<string> {
  const flags = [process.env.NODE_OPTIONS ?? '', ...process.execArgv].join(' ');
  const chosen = [...flags.matchAll(/(?:^|\s)(?:-C|--conditions)[= ]"?([^\s"]+)/g)].map(([, name]) => name);
  return new Set(['node', 'import', 'module-sync', ...(/--no-addons\b/.test(flags) ? [] : ['node-addons']), ...chosen]);
}

export function resolvePackage(
  specifier: string,
  folder: string,
  { moduleResolve } = required('import-meta-resolve') as typeof import('import-meta-resolve'),
): string | undefined {
  try {
    const importer = pathToFileURL(join(resolve(folder), 'importer.js'));
    return fileURLToPath(moduleResolve(specifier, importer, conditions()));
  } catch {
    return undefined;
  }
}

/**
 * What esbuild's output must get from `require` to see `exports` as Node's `import` would: the default export of
 * CommonJS is the whole object, also where that claims to be an ES module.
 */
export function asImported(exports: unknown): unknown {
  const claimed = exports as Exports | undefined;
  const isCommonJs = !types.isModuleNamespaceObject(exports);
  return isCommonJs && claimed?.__esModule ? { ...claimed, __esModule: true, default: exports } : exports;
}
