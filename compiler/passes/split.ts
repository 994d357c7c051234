import { itemsOf, local, sequence } from '../ir/build.js';
import { EffectFinder } from '../ir/effects.js';
import type { Node, Routine, Variable } from '../ir/ir.js';
import { childrenOf, forEachNode, mapChildren } from '../ir/walk.js';

/** Sizes are in nodes. Engines optimise a larger function late, slowly or never. */
const LARGEST_WHOLE = 2400;
const LARGEST_PART = 600;
/** A smaller stretch is not worth a call. */
const SMALLEST_PART = 40;

function sizeOf(node: Node): number {
  let size = 0;
  forEachNode(node, () => size++);
  return size;
}

/** The variables that `root` reads or assigns, and does not declare. */
function outerVariables(root: Node): { read: Set<Variable>; isAssigned: boolean } {
  const declared = new Set<Variable>();
  const read = new Set<Variable>();
  let isAssigned = false;
  forEachNode(root, (node) => {
    if (node.kind === 'local' && !declared.has(node.variable)) read.add(node.variable);
    else if (node.kind === 'assign') isAssigned ||= !declared.has(node.variable);
    else if (node.kind === 'let') for (const { variable } of node.bindings) declared.add(variable);
    else if (node.kind === 'loop') declared.add(node.items).add(node.index);
    else if (node.kind === 'lambda') for (const parameter of node.parameters) declared.add(parameter);
  });
  return { read, isAssigned };
}

/** Moves stretches of one routine's body into routines of their own. */
class Splitter {
  constructor(
    private readonly routine: Routine,
    private readonly effects: EffectFinder,
  ) {}

  /** `writes` is false where the node's value is used. */
  visit(node: Node, writes: boolean): Node {
    const last = childrenOf(node).at(-1);
    const isBody = (child: Node): boolean => {
      if (node.kind === 'capture') return true;
      if (node.kind === 'loop') return child !== node.over;
      if (node.kind === 'if') return writes && (child === last || node.branches.some(({ body }) => body === child));
      return writes && (node.kind === 'sequence' || (node.kind === 'let' && child === last));
    };
    const visited = mapChildren(node, (child) =>
      sizeOf(child) > LARGEST_PART ? this.visit(child, isBody(child)) : child,
    );
    return writes && visited.kind === 'sequence' ? this.#gather(visited) : visited;
  }

  #gather(node: Node): Node {
    const done: Node[] = [];
    let stretch: Node[] = [];
    let size = 0;
    const close = (): void => {
      done.push(
        ...(size >= SMALLEST_PART && stretch.length > 0 ? [this.#part(sequence(stretch, node.span))] : stretch),
      );
      [stretch, size] = [[], 0];
    };
    for (const item of itemsOf(node)) {
      const itemSize = sizeOf(item);
      const mayMove = this.effects.jumpsFrom(item).size === 0 && !outerVariables(item).isAssigned;
      if (!mayMove || size + itemSize > LARGEST_PART) close();
      (mayMove ? stretch : done).push(item);
      if (mayMove) size += itemSize;
    }
    close();
    return sequence(done, node.span);
  }

  #part(body: Node): Node {
    const { name, span, waits } = this.routine;
    const parameters = [...outerVariables(body).read];
    const routine: Routine = { name: `${name} part`, role: 'writes', span, parameters, body, waits, isPart: true };
    return {
      kind: 'invoke',
      routine,
      args: parameters.map((variable) => local(variable, span)),
      isImplied: true,
      span,
    };
  }
}

/** Keeps functions small enough to be optimised, so that a render's time grows in step with its template. */
export function split(main: Routine): Routine {
  const effects = new EffectFinder(main);
  for (const routine of effects.graph.keys()) {
    if (sizeOf(routine.body) <= LARGEST_WHOLE) continue;
    routine.body = new Splitter(routine, effects).visit(routine.body, routine.role === 'writes');
    routine.isLeaf = undefined;
  }
  return main;
}
