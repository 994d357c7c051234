import type { Compilation } from '../compilation.js';
import type { Span } from '../diagnostics/source.js';
import type { Syntax, Unit } from '../syntax/tree.js';
import type { Node, Routine } from './ir.js';
import type { Mode } from './mode.js';

/** What lowering a call needs of the pass round it. */
export interface LowerContext {
  readonly compilation: Compilation;
  readonly mode: Mode;
  /** The variables that were `\set` to the author's tags around data. */
  readonly mixedNames: Set<string>;
  /** Compiles a template inside this one. */
  readonly nested: (unit: Unit) => Routine;
  /** `keepsTrust` is false where nothing could tell the author's text from data, which saves marking it. */
  value(node: Syntax, keepsTrust: boolean): Node;
  /** A value for something that may take null as nil. */
  operand(node: Syntax, keepsTrust: boolean, nullIsNil: boolean | undefined): Node;
  /** A value that the template spells out. */
  literal(value: unknown, keepsTrust: boolean, span: Span): Node;
}
