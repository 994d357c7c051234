import { hasState } from '../commands/signature.js';
import type { Node, Routine, Variable } from './ir.js';
import { callGraph, childrenOf, forEachNode, isLeaf, someNode, withCallers } from './walk.js';

/** Stands for all that is not a local variable: cells, the globals object, and the state of commands. */
const SHARED: Variable = { name: 'shared' };

interface Effects {
  readonly reads: Set<Variable>;
  readonly changes: Set<Variable>;
  mayJump: boolean;
}

const changesShared = (node: Node): boolean =>
  node.kind === 'store' || (node.kind === 'call' && node.command !== undefined && hasState(node.command));

const isJump = (node: Node): boolean => node.kind === 'jump';
const NO_JUMPS: ReadonlySet<JumpKind> = new Set();

/** Tells what evaluating a node can touch, through the routines that it invokes. Scope must be resolved. */
export class EffectFinder {
  readonly graph: Map<Routine, Routine[]>;
  readonly #hasJumps: boolean;
  #changing: Set<Routine> | undefined;
  #jumping: Set<Routine> | undefined;

  constructor(main: Routine) {
    this.graph = callGraph(main);
    this.#hasJumps = [...this.graph.keys()].some((routine) => !isLeaf(routine) && someNode(routine.body, isJump));
  }

  #mayChange(routine: Routine): boolean {
    this.#changing ??= withCallers(this.graph, ({ body }) => someNode(body, changesShared));
    return this.#changing.has(routine);
  }

  #mayJump = (routine: Routine): boolean => {
    this.#jumping ??= withCallers(this.graph, ({ body }) => freeJumps(body, () => false).size > 0);
    return this.#jumping.has(routine);
  };

  /** The jumps that can leave `node`. */
  jumpsFrom(node: Node): ReadonlySet<JumpKind> {
    return this.#hasJumps ? freeJumps(node, this.#mayJump) : NO_JUMPS;
  }

  of(nodes: readonly Node[]): Effects {
    const effects: Effects = { reads: new Set(), changes: new Set(), mayJump: false };
    for (const root of nodes) {
      effects.mayJump ||= this.jumpsFrom(root).size > 0;
      forEachNode(root, (node) => {
        if (node.kind === 'local' && node.variable.isMutable) effects.reads.add(node.variable);
        else if (node.kind === 'assign') effects.changes.add(node.variable);
        else if (node.kind === 'member' || node.kind === 'invoke') effects.reads.add(SHARED);
        if (changesShared(node) || (node.kind === 'invoke' && this.#mayChange(node.routine)))
          effects.changes.add(SHARED);
      });
    }
    return effects;
  }
}

/** Whether the two may run in either order. */
export function areIndependent(a: Effects, b: Effects): boolean {
  const disturbs = (one: Effects, other: Effects): boolean =>
    [...one.changes].some((variable) => other.reads.has(variable) || other.changes.has(variable));
  return !a.mayJump && !b.mayJump && !disturbs(a, b) && !disturbs(b, a);
}

/** `thrown` is any from a routine or lambda, which cannot be a plain jump; `kept` is any that drops no output. */
type JumpKind = 'break' | 'continue' | 'thrown' | 'kept';

function freeJumps(root: Node, isJumping: (routine: Routine) => boolean): Set<JumpKind> {
  const found = new Set<JumpKind>();
  const visit = (node: Node, inLambda: boolean, inElse: boolean): void => {
    if (node.kind === 'jump' && node.keepsOutput) found.add('kept');
    else if (node.kind === 'jump' && !(inElse && node.how === 'break')) found.add(inLambda ? 'thrown' : node.how);
    if (node.kind === 'invoke' && isJumping(node.routine)) found.add('thrown');
    if (node.kind === 'loop') {
      // A loop's else part may break that loop, but has no iteration of its own to continue.
      visit(node.over, inLambda, inElse);
      visit(node.otherwise, inLambda, true);
    } else for (const child of childrenOf(node)) visit(child, inLambda || node.kind === 'lambda', inElse);
  };
  visit(root, false, false);
  return found;
}
