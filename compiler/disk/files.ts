import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { basename, dirname, join, normalize, relative, resolve } from 'pathe';
import type { BackslashError } from '../../runtime/error.js';
import type { Code } from '../diagnostics/catalogue.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { decode } from '../files/decode.js';
import { startOf } from '../files/files.js';
import { isInside } from '../files/paths.js';

/** An error about a file as a whole. */
export const fileError = (code: Code, path: string, message: string, hint?: string): BackslashError =>
  errorAt(code, startOf(new Source(path, '')), message, hint);

/** Runs a file operation, and words its failure as the system does: "no space left on device". */
export function attempt<Result>(action: 'read' | 'write', path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    const cause = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
    throw fileError(`cannot-${action}`, path, `cannot ${action} this: ${cause}`);
  }
}

export function readSource(path: string): Source {
  const bytes = attempt('read', path, () => readFileSync(path));
  return new Source(path, decode(bytes, path));
}

/** `folder` and every folder above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** Where Node will see `path`, which need not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return normalize(realpathSync(path));
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

/** Equal for two paths that this system takes for one. */
export const pathKey = (path: string): string => (IGNORES_CASE ? path.normalize().toLowerCase() : path);

/** Import specifiers and the sources of a map are URLs, in which these characters mean something else. */
export const escapeUrl = (path: string): string => path.replace(/[%#?]/g, encodeURIComponent);

/** A path as messages show it: from the working directory, if it is there. */
export const shortPath = (path: string): string =>
  isInside(path, resolve()) ? relative(resolve(), path) || '.' : path;
