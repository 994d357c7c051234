import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { basename, dirname, normalize, resolve } from 'pathe';
import { isPath } from '../host/pack-paths.js';

export const ROOT = normalize(fileURLToPath(new URL('../../..', import.meta.url)));

export const inPackage = (path: string): string => resolve(ROOT, path);

/** One of package.json's `exports`: `node` is the prebuilt file that stands for `default`. */
export interface Entry {
  readonly subpath: string;
  readonly source: string;
  readonly prebuilt: string;
}

const { exports } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
  exports: Record<string, { node?: string; default: string }>;
};

/** Each file in this folder is a subpath of `backslashc/runtime`. */
const RUNTIME_PARTS = readdirSync(inPackage('runtime/entries')).map((file) => basename(file, '.ts'));

export const ENTRIES: Entry[] = Object.entries(exports).flatMap(([subpath, { node, default: source }]) => {
  if (!node) return [];
  return (subpath.includes('*') ? RUNTIME_PARTS : ['']).map((part) => ({
    subpath: subpath.replace('*', part),
    source: inPackage(source.replace('*', part)),
    prebuilt: inPackage(node.replace('*', part)),
  }));
});

/** By the name that the compiler knows them by: `''` for `backslashc/runtime`, `math` for `backslashc/runtime/math`. */
export const RUNTIME_FILES = new Map(
  ENTRIES.filter(({ subpath }) => /^\.\/runtime(\/|$)/.test(subpath)).map(({ subpath, source }) => [
    subpath.slice('./runtime/'.length),
    source,
  ]),
);

/** A static import or re-export as tsc prints it, on one line. */
export const IMPORT = /^(?<head>(?:import|export) (?<clause>.*) from |import )'(?<specifier>[^']+)';$/gm;

/** `files`, and all that they import by path. */
export function reachedFrom(files: Iterable<string>): Set<string> {
  const reached = new Set(files);
  for (const file of reached) {
    for (const { groups } of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      if (groups?.specifier.startsWith('.')) reached.add(resolve(dirname(file), groups.specifier));
    }
  }
  return reached;
}

/** The libraries that every run needs. Any other stays a package, which loads where the source asks for it. */
const INLINED = /^(?:#|(?:astring|commander|pathe)$)/;

export const isExternal = (specifier: string): boolean =>
  !isPath(specifier) && !specifier.startsWith('\0') && !INLINED.test(specifier);
