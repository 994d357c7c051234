import { resolve } from 'pathe';
import type { Dependencies } from '../disk/dependencies.js';
import { buildError, recordInto } from '../disk/esbuild.js';
import type { CompileResult } from '../options.js';

const HINT = 'A pack is built with what it imports, so each of those files must exist and be valid.';

export const packError = (failure: unknown, folder: string, pack: string): unknown =>
  buildError('bad-pack', failure, folder, pack, HINT);

/** A module depends only on its packs' signatures, but a rendered text also on everything that they import. */
export async function addPackImports({ dependencies, sources }: CompileResult, found: Dependencies): Promise<void> {
  const templates = new Set(sources.map(({ path }) => resolve(path)));
  const entryPoints = dependencies.filter((path) => !templates.has(path));
  if (entryPoints.length === 0) return;
  const { build } = await import('esbuild');
  const options = { entryPoints, bundle: true, packages: 'external', format: 'esm', outdir: '.' } as const;
  // Running the pack reports whatever is wrong with it.
  await build({ ...options, plugins: [recordInto(found.add)], write: false, logLevel: 'silent' }).catch(() => {});
}
