import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from './host.js';
import { resolvePackage } from './node-imports.js';
import { loadPack, stripTypes } from './node-packs.js';
import { LIBRARIES, RUNTIME } from './on-demand.js';
import { newSourceMap } from './source-map.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG']);

function unlessAbsent<Result>(read: () => Result, alsoAbsent?: string): Result | undefined {
  try {
    return read();
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? '';
    if (ABSENT.has(code) || code === alsoAbsent) return undefined;
    throw error;
  }
}

/** `around` holds the real paths of the folders above, so that a link back to one of them is not followed. */
function filesUnder(folder: string, around: readonly string[]): string[] {
  const real = unlessAbsent(() => realpathSync(folder));
  if (!real || around.includes(real)) return [];
  return (unlessAbsent(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? unlessAbsent(() => statSync(path), 'ELOOP') : entry;
    if (target?.isDirectory()) return filesUnder(path, [...around, real]).map((name) => `${entry.name}/${name}`);
    return target?.isFile() ? [entry.name] : [];
  });
}

export const host: Host = {
  readFile: (path) => unlessAbsent(() => readFileSync(path)),
  listFiles: (folder) => filesUnder(folder, []),
  realPath: (path) => unlessAbsent(() => realpathSync(path)) ?? path,
  runtime: (module) => RUNTIME[module](),
  ...LIBRARIES,
  newSourceMap,
  resolvePackage,
  stripTypes,
  loadPack,
};
