import { sequence } from './build.js';
import type { Binding, Node, Routine } from './ir.js';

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
    case 'if': {
      const children: Node[] = [];
      for (let i = 0; i < node.branches.length; i++) children.push(node.branches[i].test, node.branches[i].body);
      children.push(node.otherwise);
      return children;
    }
    case 'let': {
      const children = node.bindings.map(boundValue);
      children.push(node.body);
      return children;
    }
    case 'loop':
      return [node.over, node.body, node.otherwise];
    case 'lambda':
    case 'capture':
      return [node.body];
    case 'write':
    case 'assign':
    case 'set':
    case 'initial':
    case 'shared':
      return [node.value];
    case 'wait':
      return [node.value, ...node.args];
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

const boundValue = (binding: Binding): Node => binding.value;

function withChildren(node: Node, children: readonly Node[]): Node {
  const first = children[0];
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
      return { ...node, over: first, body: children[1], otherwise: last };
    case 'lambda':
    case 'capture':
      return { ...node, body: first };
    case 'member':
    case 'has':
    case 'field':
      return { ...node, object: first };
    case 'store':
      return { ...node, object: first, value: last };
    case 'wait':
      return { ...node, value: first, args: children.slice(1) };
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
    changed ??= children.slice();
    changed[i] = child;
  }
  return changed ? withChildren(node, changed) : node;
}

// These run more than any other code of a short compile, mostly before the engine optimises iterators away.

export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  const children = childrenOf(node);
  for (let i = 0; i < children.length; i++) forEachNode(children[i], visit);
}

export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  if (test(node)) return true;
  const children = childrenOf(node);
  for (let i = 0; i < children.length; i++) if (someNode(children[i], test)) return true;
  return false;
}

export function isLeaf(routine: Routine): boolean {
  routine.isLeaf ??= !someNode(routine.body, ({ kind }) => kind === 'invoke' || kind === 'jump');
  return routine.isLeaf;
}

function calleesOf(routine: Routine): Routine[] {
  const callees: Routine[] = [];
  if (!isLeaf(routine)) forEachNode(routine.body, (node) => node.kind === 'invoke' && callees.push(node.routine));
  return callees;
}

/** Each routine that `main` can reach, with those that it invokes, once for each call. `main` is first. */
export function callGraph(main: Routine): Map<Routine, Routine[]> {
  const graph = new Map<Routine, Routine[]>().set(main, calleesOf(main));
  for (const callees of graph.values()) {
    for (const callee of callees) if (!graph.has(callee)) graph.set(callee, calleesOf(callee));
  }
  return graph;
}

/** Replaces the body of `main`, and of every routine that the new bodies reach. */
export function rewrite(main: Routine, change: (body: Node, routine: Routine) => Node): Routine {
  const reached = new Set([main]);
  for (const routine of reached) {
    const mayInvoke = !isLeaf(routine);
    routine.body = change(routine.body, routine);
    if (mayInvoke) for (const callee of calleesOf(routine)) reached.add(callee);
  }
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
