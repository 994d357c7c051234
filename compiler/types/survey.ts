import type { Syntax, Unit } from '../syntax/tree.js';

function childrenOf(node: Syntax): readonly (Syntax | undefined)[] {
  switch (node.kind) {
    case 'group':
      return node.body;
    case 'call':
      return [...node.args, ...node.options];
    case 'lambda':
      return [node.body];
    case 'invoke':
      return node.args;
    case 'computed-include':
      return [node.path];
    case 'sequence':
    case 'object':
      return node.items;
    case 'index':
      return [node.target, node.key];
    case 'set':
      return [node.value];
    case 'choice':
      return [node.subject, ...node.branches.flatMap(({ test, body }) => [test, body]), node.otherwise];
    case 'and':
    case 'or':
    case 'not':
      return node.operands;
    case 'loop':
      return [node.body, node.otherwise];
    default:
      return [];
  }
}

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
      this.#visit(next.body, next.parameters, waiting);
    }
  }

  #visit(node: Syntax, bound: readonly string[], waiting: Unit[]): void {
    let inner = bound;
    if (node.kind === 'variable' && !bound.includes(node.name)) this.reads.add(node.name);
    else if (node.kind === 'set' && !bound.includes(node.name)) this.assigns.add(node.name);
    else if (node.kind === 'break' || node.kind === 'continue') this.mayJump = true;
    else if (node.kind === 'invoke') waiting.push(node.unit);
    else if (node.kind === 'computed-include') for (const { unit } of node.choices) waiting.push(unit);
    else if (node.kind === 'lambda') inner = [...bound, ...node.binds];
    else if (node.kind === 'loop') {
      this.#visit(node.over, bound, waiting);
      inner = [...bound, 'forloop', ...(node.name ? [node.name] : [])];
    }
    for (const child of childrenOf(node)) {
      if (child) this.#visit(child, node.kind === 'loop' && child === node.otherwise ? bound : inner, waiting);
    }
  }
}
