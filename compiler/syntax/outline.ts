import type { Command } from '../commands/signature.js';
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
  /** What a pack brings. */
  readonly commands?: readonly Command[];
}

/** Names that hold within the span: a macro's parameters, a loop's variable, or the bindings of an include. */
export interface Scope extends Span {
  readonly names: readonly Span[];
  readonly macro?: Unit;
  /** The names hold only in the files that the span's include reads. */
  readonly isForInclude?: boolean;
}

/** A call as far as it was read, from its name on. */
export interface Application {
  readonly callee: Callee;
  readonly name: Span;
  /** The parameter that a pipe fills. */
  readonly piped?: number;
  /** The arguments that are written out. */
  readonly args: readonly Span[];
  /** The values of the options, in the order that the callee declares them. */
  readonly options?: readonly (Span | undefined)[];
  /** Where the reader looked for an option. */
  readonly optionPlaces?: readonly number[];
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

  /** Takes back what was last read, from the span's start on, since it has turned out to be text. */
  retract({ source, start }: Span): void {
    const isWithin = (span: Span | undefined): boolean => span?.source === source && span.start >= start;
    while (isWithin(this.marks.at(-1))) this.marks.pop();
    while (isWithin(this.blocks.at(-1))) this.blocks.pop();
  }
}
