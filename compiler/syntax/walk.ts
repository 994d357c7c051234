import type { Syntax, Unit } from './tree.js';

/** The nodes directly inside `node`. */
export function childrenOf(node: Syntax): readonly (Syntax | undefined)[] {
  switch (node.kind) {
    case 'group':
      return node.body;
    case 'call':
      return [...node.args, ...node.options];
    case 'invoke':
      return node.args;
    case 'computed-include':
      return [node.path];
    case 'lambda':
      return [node.body];
    case 'sequence':
    case 'object':
      return node.items;
    case 'index':
      return [node.target, node.key];
    case 'length':
    case 'path':
      return [node.target];
    case 'set':
      return [node.value];
    case 'choice':
      return [node.subject, ...node.branches.flatMap(({ test, body }) => [test, body]), node.otherwise];
    case 'and':
    case 'or':
    case 'not':
      return node.operands;
    case 'loop':
      return [node.over, node.body, node.otherwise];
    default:
      return [];
  }
}

/** The macros and files that `node` itself may run. */
export function unitsOf(node: Syntax): readonly Unit[] {
  if (node.kind === 'invoke') return [node.unit];
  if (node.kind === 'computed-include') return node.choices.map(({ unit }) => unit);
  return node.kind === 'call' && node.prepared && 'template' in node.prepared ? [node.prepared.template] : [];
}

/** Each node that running `start` may reach, through macros and includes too, once. */
export function* reachedFrom(start: Syntax): Generator<Syntax> {
  const reached = new Set([start]);
  for (const node of reached) {
    yield node;
    for (const child of childrenOf(node)) if (child) reached.add(child);
    for (const { body } of unitsOf(node)) reached.add(body);
  }
}
