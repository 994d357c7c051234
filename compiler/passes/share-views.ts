import { isCallOf } from '../ir/build.js';
import type { Node, Routine, Variable } from '../ir/ir.js';
import { callGraph, childrenOf, forEachNode, mapChildren, rewrite } from '../ir/walk.js';

/** The helpers that give the same for the same arguments. */
const READERS = new Set(['fields', 'known', 'absent', 'present']);

function nameOf(node: Node): string {
  if (node.kind === 'member') return node.name;
  if (node.kind === 'local') return `${node.variable.name}Fields`;
  const [first] = node.kind === 'if' ? [node.otherwise] : childrenOf(node);
  return first ? nameOf(first) : 'view';
}

/** The same read, without the checks that its variables exist. */
const unchecked = (node: Node): Node =>
  isCallOf(node, 'known') ? unchecked(node.args[0]) : mapChildren(node, unchecked);

/** Finds the views that are taken again where an earlier one is sure to have been taken. */
class Sharer {
  readonly #numbers = new Map<Variable, number>();
  readonly #taken = new Map<string, Variable>();
  readonly #order: string[] = [];
  readonly #reused = new Set<Variable>();

  /** `isFixed` tells whether a field of that name keeps its value all through a render. */
  constructor(private readonly isFixed: (name: string) => boolean) {}

  share(body: Node): Node {
    const marked = this.#mark(body);
    return this.#reused.size > 0 ? this.#unmark(marked) : body;
  }

  /** The same for two nodes that give the same value; undefined for one whose value may change. */
  #keyOf = (node: Node): string | undefined => {
    let label: string = node.kind;
    if (node.kind === 'local') {
      if (node.variable.isMutable) return undefined;
      if (!this.#numbers.has(node.variable)) this.#numbers.set(node.variable, this.#numbers.size);
      return `${this.#numbers.get(node.variable)}`;
    }
    if (node.kind === 'constant')
      return typeof node.value === 'string' || node.value === undefined ? JSON.stringify([node.value]) : undefined;
    if (node.kind === 'member' || node.kind === 'has') {
      if (!this.isFixed(node.name)) return undefined;
      label += JSON.stringify(node.name);
    } else if (node.kind === 'call' && READERS.has(node.run.name)) label = node.run.name;
    else if (node.kind === 'wait') label = node.task;
    else if (node.kind !== 'if' && !(node.kind === 'operation' && node.operator === '??')) return undefined;
    const keys = childrenOf(node).map(this.#keyOf);
    return keys.includes(undefined) ? undefined : `${label}(${keys})`;
  };

  /** What is taken in a part that may not run is forgotten after it. */
  #apart = (node: Node): Node => {
    const count = this.#order.length;
    const marked = this.#mark(node);
    for (const key of this.#order.splice(count)) this.#taken.delete(key);
    return marked;
  };

  #note(key: string, variable: Variable): void {
    if (this.#taken.has(key)) return;
    this.#taken.set(key, variable);
    this.#order.push(key);
  }

  #mark = (node: Node): Node => {
    const key = isCallOf(node, 'fields') ? this.#keyOf(node) : undefined;
    if (key !== undefined) {
      const known = this.#taken.get(key);
      if (known) this.#reused.add(known);
      const value = known ? node : mapChildren(node, this.#mark);
      const variable = known ?? { name: nameOf(node) };
      // A view that has passed its checks serves a read that makes none, but not the other way round.
      if (!known) for (const served of [key, this.#keyOf(unchecked(node))]) this.#note(served as string, variable);
      return { kind: 'shared', variable, value, span: node.span };
    }
    if (node.kind === 'lambda') return mapChildren(node, this.#apart);
    if (node.kind !== 'if' && node.kind !== 'loop') return mapChildren(node, this.#mark);
    let count = 0;
    return mapChildren(node, (child) => (count++ === 0 ? this.#mark(child) : this.#apart(child)));
  };

  #unmark = (node: Node): Node =>
    node.kind === 'shared' && !this.#reused.has(node.variable)
      ? this.#unmark(node.value)
      : mapChildren(node, this.#unmark);
}

/** Takes the view of `\order.customer` once for all the fields that are read from it. */
export function shareViews(main: Routine): Routine {
  const stored = new Set<string>();
  let views = 0;
  let callsPack = false;
  for (const { body } of callGraph(main).keys()) {
    forEachNode(body, (node) => {
      if (node.kind === 'store') stored.add(node.name);
      else if (isCallOf(node, 'fields')) views++;
      else callsPack ||= isCallOf(node, 'callPack');
    });
  }
  // A pack's function may change the data.
  const isFixed = (name: string): boolean => !callsPack && !stored.has(name);
  // One view is that of the data itself.
  return views < 3 ? main : rewrite(main, (body) => new Sharer(isFixed).share(body));
}
