import { BackslashError } from '../../runtime/error.js';
import { errorAt } from './diagnostic.js';
import type { Source } from './source.js';

/** Runs a stage of the compiler, so that even running out of stack or string length is an error with a code. */
export function guarded<Result>(source: Source, stage: () => Result): Result {
  try {
    return stage();
  } catch (cause) {
    if (cause instanceof BackslashError) throw cause;
    const span = { source, start: 0, end: 0 };
    const message = String((cause as Error | undefined)?.message ?? cause);
    let error = errorAt('internal-error', span, `the compiler failed: ${message}`);
    if (/call stack|recursion/.test(message))
      error = errorAt('too-deep', span, 'macros, includes and groups together nest too deeply');
    else if (cause instanceof RangeError)
      error = errorAt('template-too-large', span, `the module would be too large: ${message}`);
    throw Object.assign(error, { cause });
  }
}
