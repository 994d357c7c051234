// What the builds of users' packs and data scripts share.
import { existsSync } from 'node:fs';
import type { BuildFailure, Plugin } from 'esbuild';
import { resolve } from 'pathe';
import type { Code } from '../diagnostics/catalogue.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import { candidatesOf } from '../host/pack-paths.js';
import type { OnDependency } from './dependencies.js';
import { fileError, readSource } from './files.js';

/** esbuild's failure to build `entry`, at its place. Its paths are from `folder`. */
export function buildError(code: Code, failure: unknown, folder: string, entry: string, hint: string): unknown {
  const [first] = (failure as Partial<BuildFailure>).errors ?? [];
  if (!first) return failure;
  const { text, location } = first;
  if (!location || location.file === '<stdin>') return fileError(code, entry, text, hint);
  const source = readSource(resolve(folder, location.file));
  // esbuild counts columns in bytes.
  const before = Buffer.from(location.lineText).toString('utf8', 0, location.column);
  const start = (source.lineStarts[location.line - 1] ?? 0) + before.length;
  return errorAt(code, { source, start, end: start + location.length }, text, hint);
}

/** CommonJS code inside an ES module has no `require`. `base` is the code of the place that it resolves from. */
export const defineRequire = (base: string): string =>
  `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(${base});`;

/** Notes the files that a build reads, and those that it looks for in vain. */
export const recordInto = (note?: OnDependency): Plugin => ({
  name: 'backslash:dependencies',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const candidates = candidatesOf(resolve(resolveDir, path));
      if (!candidates.some((file) => existsSync(file))) for (const file of candidates) note?.(file, 'missing');
      return undefined;
    });
    onLoad({ filter: /./ }, ({ path }) => void note?.(path, 'file'));
  },
});
