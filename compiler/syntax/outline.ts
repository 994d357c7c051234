import type { Source, Span } from '../diagnostics/source.js';
import type { Callee, Unit } from './tree.js';

/** What a piece of a template is. */
export type Role =
  | 'keyword'
  | 'operator'
  | 'comment'
  | 'string'
  | 'number'
  | 'variable'
  | 'field'
  | 'command'
  | 'macro'
  | 'option'
  | 'include'
  | 'pack';

/** A name's span leaves out the command delimiter before it, and any quotes. */
export interface Mark extends Span {
  readonly role: Role;
  /** The name is given here: by `\def`, `\set`, `\for`, a parameter or a binding of an include. */
  readonly defines?: boolean;
  /** What a command or macro names, or whose option this is. */
  readonly callee?: Callee;
  /** The files that an include's path may name. */
  readonly files?: readonly Source[];
}

/** Names that hold within the span: a macro's parameters, a loop's variable, or the bindings of an include. */
export interface Scope extends Span {
  readonly names: readonly Span[];
  readonly macro?: Unit;
}

/** A call as far as it was read, from its name on. */
export interface Application {
  readonly callee: Callee;
  readonly name: Span;
  /** The parameter that a pipe fills. */
  readonly piped?: number;
  /** The arguments that are written out. */
  readonly args: readonly Span[];
}

/**
 * What an editor needs and the tree leaves out. It is filled as the text is read, so it also covers what has errors.
 * A text that is read twice is in it twice, and the later entry holds.
 */
export class Outline {
  readonly marks: Mark[] = [];
  readonly scopes: Scope[] = [];
  readonly applications: Application[] = [];
  /** Braces round a body or an argument. */
  readonly blocks: Span[] = [];
}
