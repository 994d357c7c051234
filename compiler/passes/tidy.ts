import {
  bind,
  choice,
  constant,
  isCallOf,
  isNilConstant,
  itemsOf,
  local,
  member,
  nil,
  operation,
  sequence,
  withNull,
} from '../ir/build.js';
import { EffectFinder } from '../ir/effects.js';
import type { If, Loop, Node, Routine, Text, Variable } from '../ir/ir.js';
import { forEachNode, mapChildren, rewrite } from '../ir/walk.js';
import type { CompileOptions } from '../options.js';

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
  (isCallOf(node, 'fields') && isIdle(node.args[0]));

/** Drops the variables that nothing reads, and puts each constant's origin in its place. */
function dropUnused(root: Node): Node {
  const reads = new Map<Variable, number>();
  const count = (node: Node, change: number): void => {
    if (node.kind === 'local') reads.set(node.variable, (reads.get(node.variable) ?? 0) + change);
  };
  const expand = (node: Node): Node => {
    count(node, 1);
    return node.kind === 'constant' && node.origin ? expand(node.origin) : mapChildren(node, expand);
  };
  const body = expand(root);
  const visit = (original: Node): Node => {
    if (original.kind === 'assign' && !reads.has(original.variable)) {
      return sequence([visit(original.value), nil(original.span)], original.span);
    }
    const node = mapChildren(original, visit);
    if (node.kind !== 'let') return node;
    const kept = node.bindings.toReversed().filter(({ variable, value }) => {
      if ((variable.isMutable ? reads.has(variable) : reads.get(variable)) || !isIdle(value)) return true;
      forEachNode(value, (part) => count(part, -1));
      return false;
    });
    return kept.length === node.bindings.length ? node : bind(kept.reverse(), node.body, node.span);
  };
  return visit(body);
}

/** A test of truth does nothing to a boolean, and takes null as it takes nil. */
function bareTest(node: Node): Node {
  if (!isCallOf(node, 'isTrue') && !isCallOf(node, 'isTruthy')) return node;
  const value = withNull(node.args[0]);
  const isBoolean = value.kind === 'operation' && (value.operator === '===' || value.operator === '!');
  return isBoolean ? value : { ...node, args: [value] };
}

const armsOf = ({ branches, otherwise }: If): Node[] => [...branches.map(({ body }) => body), otherwise];

const isShortText = (node: Node | undefined): node is Text =>
  node?.kind === 'text' && node.text.length <= LONGEST_COPIED;

interface Freedom {
  readonly mayRotate: (loop: Loop) => boolean;
  /** Whether text may be written after a test that it stands before. */
  readonly mayDelay: boolean;
}

/** Moves the text around an `\if` into its branches, where it joins theirs: a piece costs the same whatever its length. */
function mergeText(node: Node, merge: (child: Node) => Node, { mayRotate, mayDelay }: Freedom): Node {
  const pending = itemsOf(node).toReversed();
  const done: Node[] = [];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (item.kind === 'if' && item.branches.length <= MOST_BRANCHES) {
      const arms = armsOf(item);
      const joins = (edge: number): boolean =>
        arms.some((arm) => !isNilConstant(arm)) &&
        arms.every((arm) => isNilConstant(arm) || itemsOf(arm).at(edge)?.kind === 'text');
      const before = mayDelay && isShortText(done.at(-1)) && joins(0) ? done.splice(-1) : [];
      const after = isShortText(pending.at(-1)) && joins(-1) ? pending.splice(-1) : [];
      const wrap = (arm: Node): Node => sequence([...before, arm, ...after], arm.span);
      item = {
        ...item,
        branches: item.branches.map(({ test, body }) => ({ test, body: wrap(body) })),
        otherwise: wrap(item.otherwise),
      };
    }
    if (item.kind !== 'write') item = mapChildren(item, merge);
    if (item.kind === 'loop' && mayRotate(item)) {
      const [before, after] = [done, pending].map((list) => list.slice(-1).filter(isShortText));
      const rotated = rotate(item, before, after);
      if (rotated) {
        item = rotated;
        done.length -= before.length;
        pending.length -= after.length;
      }
    }
    done.push(item);
  }
  return sequence(done, node.span);
}

/** A body without the short text at one edge, and that text. */
function takeEdge(body: Node, edge: 0 | -1): [Node, Text] | undefined {
  if (body.kind === 'let') {
    const taken = takeEdge(body.body, edge);
    return taken && [{ ...body, body: taken[0] }, taken[1]];
  }
  const items = itemsOf(body);
  const text = items.at(edge);
  return isShortText(text) ? [sequence(items.toSpliced(edge, 1), body.span), text] : undefined;
}

/** Joins the text that ends an iteration with the text that starts the next: `</li><li>` is one piece. */
function rotate(loop: Loop, before: Node[], after: Node[]): Node | undefined {
  const { span } = loop;
  const [rest, first] = takeEdge(loop.body, 0) ?? [];
  const [middle, last] = (rest && takeEdge(rest, -1)) ?? [];
  if (!first || !middle || !last) return undefined;
  const unlessNone = (count: Node, none: Node[], some: Node[]): Node =>
    choice(operation('===', [count, constant(0, span)], span), sequence(none, span), sequence(some, span), span);
  const start = unlessNone(local(loop.index, span), [...before, first], [last, first]);
  const end = unlessNone(member(local(loop.items, span), 'length', span), [...before, ...after], [last, ...after]);
  return { ...loop, body: sequence([start, middle], span), otherwise: end };
}

export function tidy(main: Routine, output: CompileOptions['output'] = 'string'): Routine {
  const effects = new EffectFinder(rewrite(main, dropUnused));
  // A jump must drop its iteration's text alone; and for bytes, a store costs less than a branch.
  const mayRotate = (loop: Loop): boolean =>
    output === 'string' && isNilConstant(loop.otherwise) && effects.jumpsFrom(loop.body).size === 0;
  // A stream sends its text before it waits for a test.
  const freedom = { mayRotate, mayDelay: output !== 'stream' };
  const merge = (node: Node): Node => {
    if (node.kind === 'sequence' || node.kind === 'loop') return mergeText(node, merge, freedom);
    return mapChildren(bareTest(node), merge);
  };
  return rewrite(main, merge);
}
