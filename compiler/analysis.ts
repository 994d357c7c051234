import { BackslashError } from '../runtime/error.js';
import type { Compilation } from './compilation.js';
import { type Diagnostic, toDiagnostic } from './diagnostics/diagnostic.js';
import { guarded } from './diagnostics/guard.js';
import { emit } from './emit/module.js';
import { lint } from './lint/index.js';
import { transform } from './passes/index.js';
import { parse } from './syntax/index.js';
import type { Outline } from './syntax/outline.js';
import type { Tree } from './syntax/tree.js';

export interface Analysis {
  /** Without the instructions that have errors. Absent where an error stopped the reader. */
  readonly tree: Tree | undefined;
  /** The errors, then the warnings. */
  readonly diagnostics: Diagnostic[];
}

/** Compiles as far as it can, to find all that is wrong. `check` and the editors stand on this. */
export function analyse(compilation: Compilation, outline?: Outline): Analysis {
  const { errors, warnings, files } = compilation;
  const attempt = <Result>(stage: () => Result): Result | undefined => {
    try {
      return guarded(files.main, stage);
    } catch (error) {
      if (!(error instanceof BackslashError)) throw error;
      errors.push(error);
      return undefined;
    }
  };
  compilation.recovers = true;
  const tree = attempt(() => parse(compilation, { outline }));
  // What the reader skipped may have opened a tag or ended a name, so later stages would find faults that are none.
  if (tree && errors.length === 0) {
    attempt(() => emit(transform(compilation, tree, 'writes'), compilation));
    attempt(() => lint(tree, compilation));
  }
  return { tree, diagnostics: [...errors.map(toDiagnostic), ...warnings] };
}
