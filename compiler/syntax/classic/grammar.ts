import type { Span } from '../../diagnostics/source.js';
import type { Reader } from '../reader.js';
import type { Syntax } from '../tree.js';
import type { Slips } from './slips.js';

/** How an argument reads a bare word, and what else may end it. */
export interface ArgumentKind {
  readonly isExpression?: boolean;
  readonly closer?: string;
}

/** What forms and calls need of the classic reader. */
export interface Classic extends Reader {
  readonly slips: Slips;
  /** The next argument; undefined at the end of the group or file. */
  argument(kind?: ArgumentKind): Syntax | undefined;
  /** An argument of the form at `span`, which needs `what`. */
  required(span: Span, what: string, kind?: ArgumentKind): Syntax;
  /** The word or symbol here. A word is cut before its first digit if only that part is known. */
  name(wordPattern: RegExp, isKnown: (name: string) => boolean): string | undefined;
}
