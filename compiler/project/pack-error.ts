import type { BuildFailure } from 'esbuild';
import { resolve } from 'pathe';
import { errorAt } from '../diagnostics/diagnostic.js';
import { fileError, readSource } from './files.js';

const HINT = 'A pack is built with what it imports, so each of those files must exist and be valid.';

/** esbuild's failure to build a pack, at its place. Its paths are from `folder`; without one it is `importer`'s. */
export function packError(failure: unknown, folder: string, importer: string): unknown {
  const [first] = (failure as Partial<BuildFailure>).errors ?? [];
  if (!first) return failure;
  const { text, location } = first;
  if (!location || location.file === '<stdin>') return fileError('bad-pack', importer, text, HINT);
  const source = readSource(resolve(folder, location.file));
  // esbuild counts columns in bytes.
  const before = Buffer.from(location.lineText).toString('utf8', 0, location.column);
  const start = (source.lineStarts[location.line - 1] ?? 0) + before.length;
  return errorAt('bad-pack', { source, start, end: start + location.length }, text, HINT);
}
