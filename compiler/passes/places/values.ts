// What the passes of every format ask about a written value.

import { builtInName } from '../../commands/table.js';
import type { Span } from '../../diagnostics/source.js';
import { isCallOf, sequence, withNull } from '../../ir/build.js';
import type { Call, Node } from '../../ir/ir.js';

/** The call that makes a value, without what lowering puts around it for null and for trust. */
export function callOf(value: Node): Call | undefined {
  const node = withNull(value);
  if (node.kind === 'let') return callOf(node.body);
  if (node.kind !== 'call') return undefined;
  return node.run.name === 'derived' ? callOf(node.args[0]) : node;
}

/** Undefined for a pack's command, which may bear the name of a built-in one. */
export const builtInOf = (node: Node | undefined): string | undefined =>
  node?.kind === 'call' && node.command ? builtInName(node.command) : undefined;

export const isResultOf = (value: Node, command: string): boolean => builtInOf(callOf(value)) === command;

export function isVouchedFor(value: Node): boolean {
  const node = withNull(value);
  return isCallOf(node, 'safe') && node.command !== undefined;
}

export const isVariable = (value: Node): boolean => /^(name|field)$/.test(withNull(value).kind);

/** What several statements write, as one value. A lone value stays itself, and so keeps its kind. */
export function asOneValue(region: readonly Node[], span: Span): Node {
  const [first] = region;
  if (region.length === 1 && first.kind === 'write') return first.value;
  return { kind: 'capture', body: sequence(region, span), keeps: 'text', span };
}
