/** The codes that a render can fail with. The compiler's catalogue describes each of them. */
export type RenderCode =
  | 'bad-colour'
  | 'bad-date-pattern'
  | 'bad-locale'
  | 'bad-name'
  | 'bad-number'
  | 'bad-pattern'
  | 'bad-time-zone'
  | 'bad-timestamp'
  | 'bad-value'
  | 'command-threw'
  | 'cyclic-data'
  | 'data-threw'
  | 'division-by-zero'
  | 'empty-input'
  | 'hook-missing'
  | 'jump-outside-loop'
  | 'missing-value'
  | 'no-such-field'
  | 'out-of-range'
  | 'over-budget'
  | 'promise-in-data'
  | 'python-failed'
  | 'recursion-too-deep'
  | 'rounding-needed'
  | 'sink-threw'
  | 'too-large'
  | 'unknown-include'
  | 'wrong-type';

/** Every failure, while compiling or rendering. */
export class BackslashError extends Error {
  override name = 'BackslashError';
  /** Stable across releases; docs/errors.md lists them. */
  declare code: string;
  /** The message without the position. */
  declare reason: string;
  declare file: string;
  /** From 1. */
  declare line: number;
  /** From 1, in UTF-16 units as editors count. */
  declare column: number;
  declare hint?: string;
  /** The template's lines with a caret. Compiled modules carry no source, so their errors have none. */
  declare frame?: string;

  constructor(code: string, reason: string, options?: ErrorOptions) {
    super(reason, options);
    this.code = code;
    this.reason = reason;
  }

  /** Goes by name, because a bundled module brings its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === 'BackslashError';
  }
}

/** Throws without a position; the compiled module adds it through `locate`. */
export function fail(code: RenderCode, reason: string, options?: ErrorOptions): never {
  throw new BackslashError(code, reason, options);
}

/** Engines word these two failures differently, and give them no codes. */
function classify(thrown: Error | undefined, reason: string): RenderCode {
  if (!/^(Range|Internal)Error/.test(thrown?.name as string)) return 'data-threw';
  if (/stack size|recursion/.test(reason)) return 'recursion-too-deep';
  return /(string|array) length|memory|overflow/.test(reason) ? 'too-large' : 'data-threw';
}

/**
 * Turns whatever a render threw into an error at `at`, which is `line:column` in `file`, or `file:line:column`.
 * The innermost position wins, and the stack keeps the frames of the original throw.
 */
export function locate(thrown: unknown, at: string, file: string): BackslashError {
  const cause = thrown as Error | undefined;
  const reason = cause?.message ?? (typeof thrown === 'string' ? thrown : 'a getter threw');
  const error =
    thrown instanceof BackslashError ? thrown : new BackslashError(classify(cause, reason), reason, { cause });
  if (!error.line) {
    const parts = at.split(':');
    error.column = Number(parts.pop());
    error.line = Number(parts.pop());
    error.file = parts.join(':') || file;
    error.message = `${error.file}:${error.line}:${error.column}: ${reason}`;
    error.stack = error + (/\n +at .*/s.exec(cause?.stack as string)?.[0] ?? '');
  }
  return error;
}
