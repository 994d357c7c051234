import { withNull } from '../ir/build.js';
import type { Invoke, Node, Routine } from '../ir/ir.js';
import { calleesFirst, callGraph, childrenOf, mapChildren, someNode } from '../ir/walk.js';

/** Sizes are in nodes, with long text counted by its length. */
const SMALL = 48;
/** For a routine whose markup argument can then be written in place, or whose `\break` then need not be thrown. */
const WORTHWHILE = 400;
/** Engines stop optimising functions much larger than this. */
const LARGEST_FUNCTION = 2000;
const DEEPEST = 96;
const GROWTH = 20_000;

interface Shape {
  readonly size: number;
  readonly depth: number;
}

function shapeOf(original: Node): Shape {
  // Taking null as nil costs next to nothing, and must not keep a template from being inlined as its classic twin is.
  const node = withNull(original);
  let size = node.kind === 'text' ? 1 + (node.text.length >> 6) : 1;
  let depth = 0;
  for (const child of childrenOf(node).map(shapeOf)) {
    size += child.size;
    depth = Math.max(depth, child.depth);
  }
  return { size, depth: depth + 1 };
}

const mayWaitAsMarkup = (node: Node): boolean =>
  node.kind === 'capture' && someNode(node, ({ kind }) => kind === 'name' || kind === 'invoke');

/** Puts routines' bodies in place of their calls. Scope is still dynamic here, so no name needs changing. */
export function inline(main: Routine, isStream: boolean): Routine {
  const graph = callGraph(main);
  if (graph.size === 1) return main;
  const { routines, recursive } = calleesFirst(main, graph);
  const calls = new Map<Routine, number>();
  for (const callees of graph.values()) for (const callee of callees) calls.set(callee, (calls.get(callee) ?? 0) + 1);
  const shapes = new Map<Routine, Shape>();
  let growth = 0;

  for (const routine of routines) {
    let size = shapeOf(routine.body).size;
    const shouldInline = ({ routine: callee, args }: Invoke): boolean => {
      const shape = shapes.get(callee);
      if (!shape || recursive.has(callee) || shape.depth > DEEPEST) return false;
      const takesMarkup = args.some((argument) => argument.kind === 'capture');
      const isOnlyCall = calls.get(callee) === 1;
      // A stream would hold such an argument whole, and send nothing of the routine before it.
      const mustStream = isStream && args.some(mayWaitAsMarkup);
      if (!(isOnlyCall && takesMarkup) && !mustStream && size + shape.size > LARGEST_FUNCTION) return false;
      if (!isOnlyCall) {
        if ((shape.size > WORTHWHILE && !mustStream) || growth > GROWTH) return false;
        if (shape.size > SMALL && !takesMarkup && !someNode(callee.body, ({ kind }) => kind === 'jump')) return false;
        growth += shape.size;
      }
      size += shape.size;
      return true;
    };
    const visit = (original: Node): Node => {
      const node = mapChildren(original, visit);
      if (node.kind !== 'invoke' || !shouldInline(node)) return node;
      const bindings = node.routine.parameters.map((variable, index) => ({ variable, value: node.args[index] }));
      const inlines = node.isImplied ? undefined : node.routine.name;
      return { kind: 'let', bindings, body: node.routine.body, inlines, span: node.span };
    };
    routine.body = visit(routine.body);
    shapes.set(routine, shapeOf(routine.body));
  }
  return main;
}
