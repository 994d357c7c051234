import { existsSync } from 'node:fs';
import type { BuildFailure, Plugin } from 'esbuild';
import { resolve } from 'pathe';
import { errorAt } from '../diagnostics/diagnostic.js';
import { candidatesOf } from '../host/pack-paths.js';
import type { CompileResult } from '../options.js';
import type { Dependencies } from './dependencies.js';
import { fileError, readSource } from './files.js';

const HINT = 'A pack is built with what it imports, so each of those files must exist and be valid.';

/** esbuild's failure to build a pack, at its place. Its paths are from `folder`. */
export function packError(failure: unknown, folder: string, pack: string): unknown {
  const [first] = (failure as Partial<BuildFailure>).errors ?? [];
  if (!first) return failure;
  const { text, location } = first;
  if (!location || location.file === '<stdin>') return fileError('bad-pack', pack, text, HINT);
  const source = readSource(resolve(folder, location.file));
  // esbuild counts columns in bytes.
  const before = Buffer.from(location.lineText).toString('utf8', 0, location.column);
  const start = (source.lineStarts[location.line - 1] ?? 0) + before.length;
  return errorAt('bad-pack', { source, start, end: start + location.length }, text, HINT);
}

/** Notes the files that a build reads, and those that it looks for in vain. */
export const recordInto = (found: Dependencies): Plugin => ({
  name: 'backslash:dependencies',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const candidates = candidatesOf(resolve(resolveDir, path));
      if (!candidates.some((file) => existsSync(file))) for (const file of candidates) found.add(file, 'missing');
      return undefined;
    });
    onLoad({ filter: /./ }, ({ path }) => void found.add(path));
  },
});

/** A module depends only on its packs' signatures, but a rendered text also on everything that they import. */
export async function addPackImports({ dependencies, sources }: CompileResult, found: Dependencies): Promise<void> {
  const templates = new Set(sources.map(({ path }) => resolve(path)));
  const entryPoints = dependencies.filter((path) => !templates.has(path));
  if (entryPoints.length === 0) return;
  const { build } = await import('esbuild');
  const options = { entryPoints, bundle: true, packages: 'external', format: 'esm', outdir: '.' } as const;
  // Running the pack reports whatever is wrong with it.
  await build({ ...options, plugins: [recordInto(found)], write: false, logLevel: 'silent' }).catch(() => {});
}
