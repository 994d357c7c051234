import type { Node, Routine, Write } from '../../../ir/ir.js';
import { childrenOf } from '../../../ir/walk.js';
import { byRoutine } from '../by-routine.js';
import { isVouchedFor } from '../values.js';

/** In a sketch, these stand for a value, and for a safe one, which may be anything. */
export const VALUE = '\0';
export const SAFE_VALUE = '\x01';

const LONGEST = 10_000;

/** Tells roughly what statements write. It is for guesses about the author's layout, on which no escaping rests. */
export class Sketches {
  readonly #ofRoutine = byRoutine((body) => this.of(body), VALUE);
  readonly #followers = new Map<Write, string>();

  constructor(main: Routine) {
    this.#ofRoutine(main);
  }

  /** The output of a run that takes the first branch with any, and goes twice round each loop. */
  of(node: Node): string {
    return this.#prepend(node, '').slice(0, LONGEST);
  }

  /** What follows a value, up to the end of its macro, file or stored group. */
  after(node: Write): string {
    return this.#followers.get(node) ?? '';
  }

  #prepend(node: Node, after: string): string {
    switch (node.kind) {
      case 'text':
        return node.text + after;
      case 'write':
        if (!this.#followers.has(node)) {
          this.#followers.set(node, after);
          this.of(node.value);
        }
        return (isVouchedFor(node.value) ? SAFE_VALUE : VALUE) + after;
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.#prepend(item, rest), after);
      case 'if': {
        const arms = [...node.branches.map(({ body }) => body), node.otherwise].map((arm) => this.#prepend(arm, after));
        return arms.find(({ length }) => length > after.length) ?? after;
      }
      case 'let':
        for (const { value } of node.bindings) this.of(value);
        return this.#prepend(node.body, after);
      case 'loop': {
        this.#prepend(node.otherwise, after);
        const once = this.#prepend(node.body, after);
        return once.slice(0, Math.min(once.length - after.length, LONGEST)) + once;
      }
      case 'invoke': {
        for (const argument of node.args) this.of(argument);
        const sketch = this.#ofRoutine(node.routine);
        return node.routine.role === 'writes' ? sketch + after : after;
      }
      default:
        for (const child of childrenOf(node)) this.of(child);
        return after;
    }
  }
}
