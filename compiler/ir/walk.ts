import { sequence } from './build.js';
import type { Node, Routine } from './ir.js';

/** A node's children, in the order in which they are evaluated. A routine's body is not its caller's child. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'sequence':
      return node.items;
    case 'call':
    case 'invoke':
      return node.args;
    case 'operation':
      return node.operands;
    case 'record':
      return node.values;
    case 'if':
      return [...node.branches.flatMap(({ test, body }) => [test, body]), node.otherwise];
    case 'let':
      return [...node.bindings.map(({ value }) => value), node.body];
    case 'loop':
      return [node.over, node.body, node.otherwise];
    case 'lambda':
    case 'capture':
      return [node.body];
    case 'write':
    case 'assign':
    case 'set':
    case 'initial':
      return [node.value];
    case 'member':
    case 'has':
    case 'field':
      return [node.object];
    case 'store':
      return [node.object, node.value];
    default:
      return NO_CHILDREN;
  }
}

const NO_CHILDREN: readonly Node[] = [];

function withChildren(node: Node, children: readonly Node[]): Node {
  const [first, second, third] = children;
  const last = children[children.length - 1];
  switch (node.kind) {
    case 'sequence':
      return sequence(children, node.span);
    case 'call':
    case 'invoke':
      return { ...node, args: children };
    case 'operation':
      return { ...node, operands: children };
    case 'record':
      return { ...node, values: children };
    case 'if': {
      const branches = node.branches.map((_, i) => ({ test: children[2 * i], body: children[2 * i + 1] }));
      return { ...node, branches, otherwise: last };
    }
    case 'let':
      return {
        ...node,
        bindings: node.bindings.map(({ variable }, i) => ({ variable, value: children[i] })),
        body: last,
      };
    case 'loop':
      return { ...node, over: first, body: second, otherwise: third };
    case 'lambda':
    case 'capture':
      return { ...node, body: first };
    case 'member':
    case 'has':
    case 'field':
      return { ...node, object: first };
    case 'store':
      return { ...node, object: first, value: second };
    default:
      return { ...node, value: first } as Node;
  }
}

/** The node with each child changed, or the node itself if none differs. */
export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  const children = childrenOf(node);
  let changed: Node[] | undefined;
  for (let i = 0; i < children.length; i++) {
    const child = change(children[i]);
    if (child === children[i]) continue;
    changed ??= [...children];
    changed[i] = child;
  }
  return changed ? withChildren(node, changed) : node;
}

export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of childrenOf(node)) forEachNode(child, visit);
}

export const someNode = (node: Node, test: (node: Node) => boolean): boolean =>
  test(node) || childrenOf(node).some((child) => someNode(child, test));

export function sizeOf(node: Node): number {
  let size = 0;
  forEachNode(node, () => size++);
  return size;
}

/** Each routine that `main` can reach, with those that it invokes, once for each call. `main` is first. */
export function callGraph(main: Routine): Map<Routine, Routine[]> {
  const graph = new Map<Routine, Routine[]>([[main, []]]);
  for (const [routine, callees] of graph) {
    forEachNode(routine.body, (node) => {
      if (node.kind !== 'invoke') return;
      callees.push(node.routine);
      if (!graph.has(node.routine)) graph.set(node.routine, []);
    });
  }
  return graph;
}

/** Replaces the body of every routine that `main` can reach. */
export function rewrite(main: Routine, change: (body: Node, routine: Routine) => Node): Routine {
  for (const routine of callGraph(main).keys()) routine.body = change(routine.body, routine);
  return main;
}

/** The routines for which `holds` is true, and all that invoke those, directly or not. */
export function withCallers(graph: Map<Routine, Routine[]>, holds: (routine: Routine) => boolean): Set<Routine> {
  const callers = new Map<Routine, Routine[]>([...graph.keys()].map((routine) => [routine, []]));
  for (const [caller, callees] of graph) for (const callee of callees) callers.get(callee)?.push(caller);
  const found = new Set([...graph.keys()].filter(holds));
  for (const routine of found) for (const caller of callers.get(routine) ?? []) found.add(caller);
  return found;
}

/** Callees before their callers, without recursion of our own, and those that a cycle of calls comes back to. */
export function calleesFirst(
  main: Routine,
  graph: Map<Routine, Routine[]>,
): { routines: Routine[]; recursive: Set<Routine> } {
  const done = new Set<Routine>();
  const recursive = new Set<Routine>();
  const open = new Map([[main, 0]]);
  for (const path = [main]; path.length > 0; ) {
    const routine = path[path.length - 1];
    const position = open.get(routine) ?? 0;
    const callee = graph.get(routine)?.[position];
    open.set(routine, position + 1);
    if (!callee) {
      open.delete(routine);
      done.add(routine);
      path.pop();
    } else if (open.has(callee)) recursive.add(callee);
    else if (!done.has(callee)) path.push(callee);
  }
  return { routines: [...done], recursive };
}
