import type { Span } from '../../diagnostics/source.js';
import { helper, local } from '../../ir/build.js';
import type { Node, Variable } from '../../ir/ir.js';
import { INHERITED } from './free-names.js';
import { has, type Reference } from './reference.js';

/** A loop's element whose fields are variables. */
export interface Spread {
  readonly view: Variable;
  readonly element: Node;
  /** The fields that the iteration may `\set`. */
  readonly overrides: Map<string, { readonly isPresent: Variable; readonly reference: Reference }>;
}

const singular = (name: string): string => (/[^s]s$/.test(name) ? name.replace(/ies$/, 'y').replace(/s$/, '') : 'item');

export const spreadOf = (element: Node, items: Variable): Spread => ({
  view: { name: singular(items.name) },
  element,
  overrides: new Map(),
});

export const viewFor = (name: string, { view, element }: Spread, span: Span): Node =>
  INHERITED.has(name) ? helper('guardedSpread', [element], span) : local(view, span);

/** The element's field if it has one, and otherwise `outer`. */
export function fieldOr(spread: Spread, name: string, outer: Reference, span: Span): Reference {
  const override = spread.overrides.get(name);
  if (override) return { kind: 'either', test: local(override.isPresent, span), inner: override.reference, outer };
  const view = viewFor(name, spread, span);
  return { kind: 'either', test: has(view, name, span), inner: { kind: 'held', holder: view }, outer };
}
