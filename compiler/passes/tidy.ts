import { bind, isNilConstant, itemsOf, nil, sequence } from '../ir/build.js';
import type { If, Node, Routine, Text, Variable } from '../ir/ir.js';
import { childrenOf, mapChildren, rewrite } from '../ir/walk.js';

/** Longer text is not copied into branches. */
const LONGEST_COPIED = 320;
const MOST_BRANCHES = 3;

/** Whether leaving a value out changes nothing that a template can see. */
const isIdle = (node: Node): boolean =>
  node.kind === 'constant' ||
  node.kind === 'local' ||
  node.kind === 'initial' ||
  (node.kind === 'operation' && node.operands.every(isIdle)) ||
  (node.kind === 'record' && node.values.every(isIdle)) ||
  (node.kind === 'call' && node.run.name === 'fields' && isIdle(node.args[0]));

/** Drops the variables that nothing reads, and puts each constant's origin in its place. */
function dropUnused(root: Node): Node {
  const reads = new Map<Variable, number>();
  const count = (node: Node, change: number): void => {
    if (node.kind === 'local') reads.set(node.variable, (reads.get(node.variable) ?? 0) + change);
    for (const child of childrenOf(node)) count(child, change);
  };
  const expand = (node: Node): Node =>
    node.kind === 'constant' && node.origin ? expand(node.origin) : mapChildren(node, expand);
  const body = expand(root);
  count(body, 1);
  const visit = (original: Node): Node => {
    if (original.kind === 'assign' && !reads.has(original.variable)) {
      return sequence([visit(original.value), nil(original.span)], original.span);
    }
    const node = mapChildren(original, visit);
    if (node.kind !== 'let') return node;
    const kept = node.bindings.toReversed().filter(({ variable, value }) => {
      if ((variable.isMutable ? reads.has(variable) : reads.get(variable)) || !isIdle(value)) return true;
      count(value, -1);
      return false;
    });
    return bind(kept.reverse(), node.body, node.span);
  };
  return visit(body);
}

const armsOf = ({ branches, otherwise }: If): Node[] => [...branches.map(({ body }) => body), otherwise];

const isShortText = (node: Node | undefined): node is Text =>
  node?.kind === 'text' && node.text.length <= LONGEST_COPIED;

/** Moves the text around an `\if` into its branches, where it joins theirs: a piece costs the same whatever its length. */
function mergeText(node: Node): Node {
  if (node.kind !== 'sequence') return mapChildren(node, mergeText);
  const pending = node.items.toReversed();
  const done: Node[] = [];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (item.kind === 'if' && item.branches.length <= MOST_BRANCHES) {
      const arms = armsOf(item);
      const joins = (edge: number): boolean =>
        arms.some((arm) => !isNilConstant(arm)) &&
        arms.every((arm) => isNilConstant(arm) || itemsOf(arm).at(edge)?.kind === 'text');
      const before = isShortText(done.at(-1)) && joins(0) ? done.splice(-1) : [];
      const after = isShortText(pending.at(-1)) && joins(-1) ? pending.splice(-1) : [];
      const wrap = (arm: Node): Node => sequence([...before, arm, ...after], arm.span);
      item = {
        ...item,
        branches: item.branches.map(({ test, body }) => ({ test, body: wrap(body) })),
        otherwise: wrap(item.otherwise),
      };
    }
    done.push(mergeText(item));
  }
  return sequence(done, node.span);
}

export const tidy = (main: Routine): Routine => rewrite(main, (body) => mergeText(dropUnused(body)));
