import type { Node, Routine } from '../../ir/ir.js';
import { childrenOf } from '../../ir/walk.js';
import { isVouchedFor } from './values.js';

/** Finds a kind of node among what a statement writes, through the routines that it invokes. */
export class OutputSearch {
  readonly #answers = new Map<Routine, boolean>();

  constructor(private readonly test: (node: Node) => boolean) {}

  finds(node: Node): boolean {
    if (this.test(node)) return true;
    if (node.kind === 'capture') return false;
    if (node.kind !== 'invoke') return childrenOf(node).some((child) => this.finds(child));
    const { routine } = node;
    if (!this.#answers.has(routine)) {
      // While a routine is searched, its own recursive calls add nothing.
      this.#answers.set(routine, false);
      const before = this.#answers.size;
      const isFound = this.finds(routine.body);
      // Routines that it called may have leaned on that "no".
      if (isFound)
        for (const other of [...this.#answers.keys()].slice(before))
          if (!this.#answers.get(other)) this.#answers.delete(other);
      this.#answers.set(routine, isFound);
    }
    return this.#answers.get(routine) === true;
  }
}

export const searchForValues = (): OutputSearch => new OutputSearch(({ kind }) => kind === 'write');

export const searchForOutput = (): OutputSearch => new OutputSearch(({ kind }) => kind === 'write' || kind === 'text');

export const searchForText = (pattern: RegExp): OutputSearch =>
  new OutputSearch((node) => node.kind === 'text' && pattern.test(node.text));

/** For what may end a field or scalar: a text that matches `end`, or a safe value, which may hold anything. */
export const searchForEnd = (end: RegExp): OutputSearch =>
  new OutputSearch((node) =>
    node.kind === 'text' ? end.test(node.text) : node.kind === 'write' && isVouchedFor(node.value),
  );
