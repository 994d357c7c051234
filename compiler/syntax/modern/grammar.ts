import type { Parameter } from '../../commands/signature.js';
import type { Span } from '../../diagnostics/source.js';
import type { Reader } from '../reader.js';
import type { Group, Syntax } from '../tree.js';
import type { Chain, Lines } from './lines.js';

/** What is round the point that the reader has reached. */
export interface Context {
  readonly lines: Lines;
  /** In a head or round brackets, where no text can follow: line breaks do not count, and a bar is a pipe. */
  readonly isEnclosed: boolean;
  /** Among items, where a comma ends a call. */
  readonly isInList: boolean;
  /** Directly in a loop's body, or in a condition there. */
  readonly canJump: boolean;
}

/** What forms, calls and tests need of the modern reader. */
export interface Modern extends Reader {
  readonly context: Context;
  /** Where a symbol turned out to lack its arguments. */
  readonly plainBackslashes: Set<number>;
  within<Result>(changes: Partial<Context>, read: () => Result): Result;
  /** The next argument, for `parameter` if a command asks; undefined where none starts. */
  argument(parameter?: Parameter): Syntax | undefined;
  /** The braces that are next, as a body of `chain`. */
  body(chain: Chain): Group;
  /** Remembers a name that was read as a variable, in case a macro of that name is defined later. */
  noteUnknown(name: string, span: Span, hasArgument: boolean): void;
}
