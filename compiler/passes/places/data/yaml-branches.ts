import { itemsOf, sequence } from '../../../ir/build.js';
import type { If, Node } from '../../../ir/ir.js';
import { childrenOf, someNode } from '../../../ir/walk.js';
import type { Row } from '../row.js';

/** Each one doubles the code of its line. */
const MOST_CONDITIONS = 3;
const LONGEST_LINE = 8;

/** Whether it can be repeated in branches, and run after their test. */
const isMovable = (node: Node): boolean =>
  !someNode(node, (inner) =>
    inner.kind === 'text'
      ? /[\r\n]/.test(inner.text)
      : /^(invoke|loop|jump|set|assign|store)$/.test(inner.kind) ||
        (inner.kind === 'call' && inner.command?.effect !== undefined),
  );

const conditionsIn = (nodes: readonly Node[]): number =>
  nodes.reduce(
    (count, node) => count + (node.kind === 'if' ? node.branches.length : 0) + conditionsIn(childrenOf(node)),
    0,
  );

const writesValue = (node: Node): boolean => someNode(node, ({ kind }) => kind === 'write');

/**
 * In `tag: \version\if slim {-slim}` the value is a part in one run, and a whole scalar that may need quotes in another.
 * This moves the rest of the line into the branches, where each case is then placed for itself.
 */
export function spreadIntoBranches(row: Row): boolean {
  const line: Node[] = [];
  for (let next = row.next; next && line.length < LONGEST_LINE && isMovable(next); next = row.peek(line.length)) {
    if (next.kind === 'text' && /\S/.test(next.text)) return false;
    line.push(next);
  }
  const index = line.findIndex(({ kind }) => kind === 'if');
  if (line.length < 2 || index < 0 || !line.some(writesValue) || conditionsIn(line) > MOST_CONDITIONS) return false;

  const condition = line[index] as If;
  const around = (arm: Node): Node =>
    sequence([...line.slice(0, index), ...itemsOf(arm), ...line.slice(index + 1)], arm.span);
  for (const _ of line) row.take();
  row.putBack({
    ...condition,
    branches: condition.branches.map(({ test, body }) => ({ test, body: around(body) })),
    otherwise: around(condition.otherwise),
  });
  return true;
}
