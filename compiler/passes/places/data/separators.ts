import { isNilConstant, itemsOf, sequence } from '../../../ir/build.js';
import type { Loop, Node, Text } from '../../../ir/ir.js';
import { someNode } from '../../../ir/walk.js';
import type { OutputSearch } from '../output-search.js';

/** A loop's body, apart from the text that it writes between its rounds. */
interface Split {
  readonly separator: Text;
  readonly rest: Node;
  rejoin(rest: Node): Node;
}

/** Whether `test` is true in the round at that `edge`, or undefined if it asks something else. */
function holdsAt(test: Node, edge: string): boolean | undefined {
  if (test.kind === 'operation' && test.operator === '!') {
    const holds = holdsAt(test.operands[0], edge);
    return holds === undefined ? undefined : !holds;
  }
  if (test.kind === 'call') return /^(isTrue|isTruthy)$/.test(test.run.name) ? holdsAt(test.args[0], edge) : undefined;
  const isEdge = test.kind === 'field' && test.name === edge;
  return (isEdge && test.object.kind === 'name' && test.object.name === 'forloop') || undefined;
}

/** The text of a condition that writes it in every round but the one at `edge`. */
function separatorIn(node: Node | undefined, edge: 'first' | 'last'): Text | undefined {
  if (node?.kind !== 'if' || node.branches.length > 1) return undefined;
  const [{ test, body }] = node.branches;
  const holds = holdsAt(test, edge);
  const [atEdge, elsewhere] = holds ? [body, node.otherwise] : [node.otherwise, body];
  return holds !== undefined && isNilConstant(atEdge) && elsewhere.kind === 'text' ? elsewhere : undefined;
}

/** Recognises `\if not forloop.first {,}` at the start of a body, and `\if not forloop.last {,}` at its end. */
export function splitAtSeparator({ body }: Loop, output: OutputSearch): Split | undefined {
  const items = itemsOf(body);
  const first = items.findIndex((item) => output.finds(item));
  const leading = separatorIn(items[first], 'first');
  const separator = leading ?? separatorIn(items.at(-1), 'last');
  if (!separator || someNode(body, ({ kind }) => kind === 'jump')) return undefined;
  const [before, after] = leading ? [items.slice(0, first + 1), []] : [[], items.slice(-1)];
  // What stands before a leading separator is not placed, so it may hold nothing that needs to be.
  if (before.slice(0, -1).some(({ kind }) => kind !== 'assign')) return undefined;
  const rest = sequence(items.slice(before.length, items.length - after.length), body.span);
  return { separator, rest, rejoin: (placed) => sequence([...before, placed, ...after], body.span) };
}
