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
  | 'iterable-used-up'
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
  | 'value-required'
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

  constructor(code: string, reason: string, options?: { cause?: unknown }) {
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
export function fail(code: RenderCode, reason: string, options?: { cause?: unknown }): never {
  throw new BackslashError(code, reason, options);
}

/**
 * Turns whatever a render threw into an error at `at`, which is `line:column` in `file`, or `file:line:column`.
 * The innermost position wins, and the stack keeps the frames of the original throw.
 */
export function locate(thrown: unknown, at: string, file: string): BackslashError {
  const cause = thrown as Error | undefined;
  const reason = `${cause?.message ?? cause?.toString?.()}`;
  // Engines give these two failures no codes. No pattern is used here: compiling one on a full stack kills V8.
  const code: RenderCode =
    reason.includes('stack size') || reason.includes('much recursion')
      ? 'recursion-too-deep'
      : reason.includes('string length')
        ? 'too-large'
        : 'data-threw';
  const error = thrown instanceof BackslashError ? thrown : new BackslashError(code, reason, { cause });
  if (!error.line) {
    const parts = at.split(':');
    error.column = +(parts.pop() as string);
    error.line = +(parts.pop() as string);
    error.file = parts.join(':') || file;
    error.message = `${error.file}:${error.line}:${error.column}: ${error.reason}`;
    error.stack = (`${cause?.stack}`.split('\n    at ') as unknown[]).with(0, error).join('\n    at ');
  }
  return error;
}
