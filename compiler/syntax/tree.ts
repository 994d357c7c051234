import type { Command } from '../commands/signature.js';
import type { Span } from '../diagnostics/source.js';

/** A macro's or a file's statements, which run in the scope of whatever calls them. */
export interface Unit {
  readonly kind: 'macro' | 'file';
  readonly name: string;
  /** Its arguments, then its options. An `Invoke` gives them all: the reader fills in the defaults. */
  readonly parameters: readonly string[];
  readonly options?: readonly { readonly name: string; readonly fallback: Syntax }[];
  /** It only binds its parameters round another unit: defaults of options, an include's names, or front matter. */
  readonly isWrapper?: boolean;
  /** Set after the unit is made, since it may call itself. */
  body: Group;
}

export type Callee = Unit | Command;

export const isMacro = (callee: Callee): callee is Unit => 'body' in callee;

/** Text to copy: plain text, a raw block, or an escape such as `\\`. */
export interface Text extends Span {
  readonly kind: 'text';
  readonly text: string;
  /** A file that is included with `raw: true`. */
  readonly isRaw?: boolean;
}

/** A string, number, boolean or null among the arguments. */
export interface Literal extends Span {
  readonly kind: 'literal';
  readonly value: unknown;
  /** A string without quotes. */
  readonly isBare?: boolean;
  /** It comes from front matter, and is escaped like data. */
  readonly isData?: boolean;
}

/** `\name`, or `\name.field.field`. */
export interface Variable extends Span {
  readonly kind: 'variable';
  readonly name: string;
  readonly fields: readonly string[];
  /** What must exist, or the render fails: the name alone, or its fields too. Absent where it may be missing. */
  readonly requires?: 'name' | 'fields';
  /** What the error adds where the name is missing, if its spelling suggests a slip. */
  readonly advice?: string;
}

export interface Group extends Span {
  readonly kind: 'group';
  readonly body: readonly Syntax[];
  /** A statement whose value is null writes what nil does. */
  readonly nullIsNil?: boolean;
}

/** Its span is the command's name. */
export interface Call extends Span {
  readonly kind: 'call';
  readonly command: Command;
  readonly args: readonly Syntax[];
  /** In the order that the command declares them. */
  readonly options: readonly (Syntax | undefined)[];
  /** What stands for the literal argument of a `prepared` command. */
  readonly prepared?: { readonly value: unknown } | { readonly template: Unit };
  /** If that argument is nil or null, the command is not run, and this is the result. */
  readonly passesNil?: { readonly index: number; readonly result?: number };
  /** The field that its first argument picks of each element. A misspelling of one that they have is an error. */
  readonly checkedField?: string;
  /** The command gets nil for each argument or option that is null. */
  readonly nullIsNil?: boolean;
  /** The command compares values, and takes null for nil inside them too. */
  readonly nullEqualsNil?: boolean;
}

/** An argument that the command evaluates itself, with `binds` in a new scope. */
export interface Lambda extends Span {
  readonly kind: 'lambda';
  readonly binds: readonly string[];
  readonly body: Syntax;
  /** It is a test, in which the empty text, zero and an empty sequence are false too. */
  readonly emptyIsFalse?: boolean;
  /** It gives nil for null. */
  readonly nullIsNil?: boolean;
}

/** A macro call, or an include of a literal path. */
export interface Invoke extends Span {
  readonly kind: 'invoke';
  readonly unit: Unit;
  readonly args: readonly Syntax[];
  /** The reader made it up. */
  readonly isImplied?: boolean;
}

export interface ComputedInclude extends Span {
  readonly kind: 'computed-include';
  readonly path: Syntax;
  readonly choices: readonly { readonly names: readonly string[]; readonly unit: Unit }[];
}

/** `\seq {…}`, or `\{…}` with keys and values in turn. */
export interface Collection extends Span {
  readonly kind: 'sequence' | 'object';
  readonly items: readonly Syntax[];
}

/** `\. target key`, and `\target.0` with any fields after it. */
export interface Index extends Span {
  readonly kind: 'index';
  readonly target: Syntax;
  readonly key: Syntax;
  /** Written as `.0`, which a text refuses: `\version.0` is more likely a name with `.0` after it. */
  readonly isDotted?: boolean;
  readonly isRequired?: boolean;
}

/** `\target.length`: the size of a sequence or text, 0 for nil, and otherwise the field. */
export interface Length extends Span {
  readonly kind: 'length';
  readonly target: Syntax;
  readonly isRequired?: boolean;
}

/** The element of `map`, `filter` or `groupBy` at a dotted name. A field that has the dots in its own name wins. */
export interface Path extends Span {
  readonly kind: 'path';
  readonly target: Syntax;
  readonly path: string;
}

export interface Assignment extends Span {
  readonly kind: 'set';
  readonly name: string;
  readonly value: Syntax;
}

export interface Branch {
  readonly test: Syntax;
  readonly body: Syntax;
}

/** `\if`, and `\unless` with its test negated. With a `subject` it is `\match`, whose tests are values to equal. */
export interface Choice extends Span {
  readonly kind: 'choice';
  readonly subject?: Syntax;
  readonly branches: readonly Branch[];
  readonly otherwise?: Syntax;
  /** The empty text, zero and an empty sequence are false too. */
  readonly emptyIsFalse?: boolean;
  /** Null equals nil: as the subject or a case, or inside one. */
  readonly nullIsNil?: boolean;
}

export interface Logic extends Span {
  readonly kind: 'and' | 'or' | 'not';
  readonly operands: readonly Syntax[];
  /** As in `Choice`; and an `or` with no true operand gives its last, not false. */
  readonly emptyIsFalse?: boolean;
}

export interface Loop extends Span {
  readonly kind: 'loop';
  /** The `\in` variable. Without one, each element's fields become variables. */
  readonly name?: string;
  readonly over: Syntax;
  readonly body: Syntax;
  readonly otherwise?: Syntax;
  /** `otherwise` runs when there was no element, rather than whenever no `\break` ended the loop. */
  readonly elseIfEmpty?: boolean;
}

export interface Jump extends Span {
  readonly kind: 'break' | 'continue';
  /** What the iteration has written stays. Such a jump stands directly in its loop's body. */
  readonly keepsOutput?: boolean;
}

export type Syntax =
  | Text
  | Literal
  | Variable
  | Group
  | Call
  | Lambda
  | Invoke
  | ComputedInclude
  | Collection
  | Index
  | Length
  | Path
  | Assignment
  | Choice
  | Logic
  | Loop
  | Jump;

/** A whole template, with what the parser saw that decides how it is escaped. */
export interface Tree {
  readonly unit: Unit;
  readonly holdsMarkup: boolean;
  readonly commands: ReadonlySet<Command>;
  /** Every macro that was defined, called or not. */
  readonly macros: readonly Unit[];
}

export const isJump = (node: Syntax): node is Jump => node.kind === 'break' || node.kind === 'continue';

/** A condition or a loop. */
export const isBlock = (node: Syntax): node is Choice | Loop => node.kind === 'choice' || node.kind === 'loop';

/** A group of one statement stands for that statement. */
export function unwrap(node: Syntax): Syntax {
  return node.kind === 'group' && node.body.length === 1 ? unwrap(node.body[0]) : node;
}

/** The value of a literal, or of a group that holds only text. */
export function literalOf(argument: Syntax): { readonly value: unknown } | undefined {
  const node = unwrap(argument);
  if (node.kind === 'literal') return node;
  if (node.kind === 'text') return { value: node.text };
  if (node.kind !== 'group' || !node.body.every((statement) => statement.kind === 'text')) return undefined;
  return { value: node.body.map((statement) => statement.text).join('') };
}
