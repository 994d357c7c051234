import { withinBudget } from '../../commands/run.js';
import { bind, constant, local, sequence } from '../../ir/build.js';
import type { Binding, Branch, If, Let, Node, Routine, Variable } from '../../ir/ir.js';
import { isLiteralValue } from '../../ir/literal.js';
import { callGraph, childrenOf, forEachNode, isLeaf, mapChildren, rewrite } from '../../ir/walk.js';
import { Evaluator } from './evaluate.js';

const STEPS_AT_ONCE = 100_000;
const STEPS_IN_ALL = 400_000;
/** What each node of a large template adds to that, so that the work stays linear. */
const STEPS_PER_NODE = 4;
/** Characters by which folded text may outgrow the template's own. */
const GROWTH = 128 * 1024;
/** A longer constant stays in its variable, rather than being copied to each use. */
const LONGEST_COPIED = 256;

const isConstant = ({ kind }: Node): boolean => kind === 'constant';

const isClosed = ({ kind }: Node): boolean => kind === 'constant' || kind === 'lambda';

/** Whether evaluating could work, going by the node's direct children alone. */
function isWorthTrying(node: Node): boolean {
  switch (node.kind) {
    case 'loop':
      return isConstant(node.over);
    case 'capture':
      return true;
    case 'invoke':
      return node.args.slice(0, 1).every(({ kind }) => kind === 'constant' || kind === 'local');
    case 'call':
    case 'operation':
    case 'member':
    case 'has':
    case 'write':
      return childrenOf(node).every(isClosed);
    default:
      return false;
  }
}

/** The routines that write into markup, where a value's trust still matters after it is written. */
function markupWriters(main: Routine): Set<Routine> {
  const graph = callGraph(main);
  const found = new Set<Routine>();
  const visit = (node: Node, inMarkup: boolean): void => {
    if (node.kind === 'invoke' && inMarkup) found.add(node.routine);
    for (const child of childrenOf(node)) visit(child, node.kind === 'capture' ? node.keeps !== 'text' : inMarkup);
  };
  for (const routine of graph.keys()) if (!isLeaf(routine)) visit(routine.body, false);
  for (const routine of found) for (const callee of graph.get(routine) ?? []) found.add(callee);
  return found;
}

/** Replaces what needs no data with its result. What would fail, or take long, is left to the render. */
class Folder {
  readonly #known = new Map<Variable, Node>();
  readonly #assignments = new Map<Variable, number>();
  /** The innermost branch, loop or lambda around each mutable variable's declaration. */
  readonly #homes = new Map<Variable, Node | undefined>();
  #home: Node | undefined;
  #inMarkup = false;
  #steps = STEPS_IN_ALL;
  #room = GROWTH;

  routine(body: Node, inMarkup: boolean, mainRole: Routine['role'] | undefined): Node {
    this.#inMarkup = inMarkup;
    forEachNode(body, (node) => {
      this.#steps += STEPS_PER_NODE;
      if (node.kind === 'text') this.#room += node.text.length;
      if (node.kind === 'assign') this.#assignments.set(node.variable, (this.#assignments.get(node.variable) ?? 0) + 1);
    });
    return (mainRole && this.#evaluate(body, mainRole === 'writes')) || this.#visit(body);
  }

  #evaluate(node: Node, writes: boolean): Node | undefined {
    if (this.#steps <= 0 || (writes && this.#inMarkup)) return undefined;
    const steps = Math.min(this.#steps, STEPS_AT_ONCE);
    const result = withinBudget(steps, (budget) => {
      try {
        return new Evaluator().run(node);
      } catch {
        return undefined;
      } finally {
        this.#steps -= Math.min(steps - budget.steps, steps);
      }
    });
    if (!result) return undefined;
    const { span } = node;
    const length = writes ? result.text.length : typeof result.value === 'string' ? result.value.length : 0;
    if (length > this.#room) return undefined;
    if (length > LONGEST_COPIED) this.#room -= length;
    if (writes) return sequence([{ kind: 'text', text: result.text, span }], span);
    return isLiteralValue(result.value)
      ? constant(result.value, span)
      : { ...constant(result.value, span), origin: node };
  }

  #visit = (original: Node): Node => {
    if (original.kind === 'local') {
      const known = this.#known.get(original.variable);
      return known ? { ...known, span: original.span } : original;
    }
    if (original.kind === 'text' || original.kind === 'constant') return original;
    if (original.kind === 'let') return this.#let(original);
    if (original.kind === 'if') return this.#if(original);
    const node = this.#children(original);
    if (node.kind === 'assign') this.#noteAssignment(node.variable, node.value);
    if (!isWorthTrying(node)) return node;
    const writes =
      node.kind === 'write' || node.kind === 'loop' || (node.kind === 'invoke' && node.routine.role === 'writes');
    return this.#evaluate(node, writes) ?? node;
  };

  #children(node: Node): Node {
    if (node.kind !== 'capture' && node.kind !== 'loop' && node.kind !== 'lambda')
      return mapChildren(node, this.#visit);
    const home = this.#home;
    const inMarkup = this.#inMarkup;
    if (node.kind === 'capture') this.#inMarkup = node.keeps !== 'text';
    const mapped = mapChildren(node, (child) => {
      if (node.kind !== 'capture') this.#home = child;
      return this.#visit(child);
    });
    this.#home = home;
    this.#inMarkup = inMarkup;
    return mapped;
  }

  /** What stands for a variable that is known to hold `value`. */
  #standIn(variable: Variable, value: Node): Node | undefined {
    if (value.kind === 'local') return value.variable.isMutable ? undefined : value;
    if (value.kind !== 'constant') return undefined;
    const isLarge = value.origin || (typeof value.value === 'string' && value.value.length > LONGEST_COPIED);
    return isLarge ? { ...value, origin: local(variable, value.span) } : value;
  }

  /** A variable's only assignment settles it from there on, if that runs whenever its scope does. */
  #noteAssignment(variable: Variable, value: Node): void {
    const isSettled = this.#assignments.get(variable) === 1 && this.#homes.get(variable) === this.#home;
    const standIn = isSettled && isConstant(value) && this.#standIn(variable, value);
    if (standIn) this.#known.set(variable, standIn);
  }

  #let(node: Let): Node {
    const bindings: Binding[] = node.bindings.map(({ variable, value: original }) => {
      const value = this.#visit(original);
      const standIn = !variable.isMutable && this.#standIn(variable, value);
      if (standIn) this.#known.set(variable, standIn);
      if (variable.isMutable) this.#homes.set(variable, this.#home);
      return { variable, value };
    });
    const body = this.#visit(node.body);
    const isSpent = ({ variable, value }: Binding): boolean => this.#known.get(variable) === value;
    const folded = bind(
      bindings.filter((binding) => !isSpent(binding)),
      body,
      node.span,
    );
    const isKnown = body.kind === 'constant' && bindings.every(({ value }) => isConstant(value));
    return isKnown && folded !== body ? { ...body, origin: body.origin && folded } : folded;
  }

  #if(node: If): Node {
    const home = this.#home;
    const branches: Branch[] = [];
    let chosen = node.otherwise;
    const maybe = (part: Node): Node => {
      if (branches.length > 0) this.#home = part;
      return this.#visit(part);
    };
    for (const branch of node.branches) {
      const test = maybe(branch.test);
      if (test.kind !== 'constant') {
        this.#home = branch.body;
        branches.push({ test, body: this.#visit(branch.body) });
      } else if (test.value) {
        chosen = branch.body;
        break;
      }
    }
    const otherwise = maybe(chosen);
    this.#home = home;
    return branches.length > 0 ? { ...node, branches, otherwise } : otherwise;
  }
}

export function fold(main: Routine): Routine {
  const inMarkup = markupWriters(main);
  const folder = new Folder();
  return rewrite(main, (body, routine) =>
    folder.routine(body, inMarkup.has(routine), routine === main ? main.role : undefined),
  );
}
