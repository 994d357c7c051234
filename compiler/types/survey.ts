import { type Bound, binding, boundIn, loopNames } from '../scope.js';
import { isJump, type Syntax, type Unit } from '../syntax/tree.js';
import { childrenOf, unitsOf } from '../syntax/walk.js';

/** What the macros and files that the analysis could not afford to follow may do. Each is looked at once. */
export class Survey {
  readonly reads = new Set<string>();
  mayJump = false;
  readonly #seen = new Set<Unit>();

  /** `assigns` is filled with the names that they set. */
  constructor(readonly assigns: Set<string>) {}

  add(unit: Unit): void {
    const waiting = [unit];
    for (const next of waiting) {
      if (this.#seen.has(next)) continue;
      this.#seen.add(next);
      this.#visit(next.body, binding(next.parameters), waiting);
    }
  }

  #visit(node: Syntax, bound: Bound, waiting: Unit[]): void {
    if (node.kind === 'variable' && !boundIn(bound, node.name)) this.reads.add(node.name);
    else if (node.kind === 'set' && !boundIn(bound, node.name)) this.assigns.add(node.name);
    else if (isJump(node)) this.mayJump = true;
    else if (node.kind !== 'call') for (const unit of unitsOf(node)) waiting.push(unit);
    for (const child of childrenOf(node)) {
      const added = child && namesAround(child, node);
      if (child) this.#visit(child, added ? binding(added, bound) : bound, waiting);
    }
  }
}

function namesAround(child: Syntax, parent: Syntax): readonly string[] | undefined {
  if (parent.kind === 'lambda') return parent.binds;
  return parent.kind === 'loop' && child === parent.body ? loopNames(parent.name) : undefined;
}
