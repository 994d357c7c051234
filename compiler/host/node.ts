import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { SourceMapGenerator } from 'source-map';
import * as light from '../../runtime/index.js';
import type { Exports, Host } from './host.js';
import { loadPack, resolvePackage, stripTypes } from './node-packs.js';

// `require` loads the heavy parts on first use, which a synchronous compile could not do with `import()`.
const require = createRequire(import.meta.url);

const HEAVY_RUNTIME = {
  bytes: '../../runtime/bytes/index.js',
  charcoal: '../../runtime/charcoal/index.js',
  entities: '../../runtime/entities.js',
  markdown: '../../runtime/markdown.js',
  math: '../../runtime/math/index.js',
};
const loaded: Record<string, Exports> = { '': light };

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
  runtime: (module) => (loaded[module] ??= require(HEAVY_RUNTIME[module as keyof typeof HEAVY_RUNTIME])),
  newSourceMap: () => new SourceMapGenerator({ skipValidation: true }),
  resolvePackage,
  stripTypes,
  loadPack,
};
