import type { Node, Routine } from '../../ir/ir.js';

/** Each way in which the output may go on: what a format makes of a text's start, or one of the words below. */
export type Ahead = readonly string[];

/** A value, or whatever else cannot be foreseen. */
export const ANYTHING = 'anything';
export const END = 'end';
/** The statement may write nothing that counts, and leaves the answer to what follows it. */
export const NOTHING = '';

export const UNKNOWN: Ahead = [ANYTHING];
const PASSES: Ahead = [NOTHING];
/** A longer chain of calls is not followed, which keeps it off the stack. */
const DEEPEST_CALL = 50;

export const anyOf = (...lists: Ahead[]): Ahead => [...new Set(lists.flat())].sort();

/** What `first` begins with, or else `second`. */
export const followedBy = (first: Ahead, second: Ahead): Ahead =>
  first.includes(NOTHING)
    ? anyOf(
        first.filter((sense) => sense !== NOTHING),
        second,
      )
    : first;

/** Tells what a statement's output begins with. */
export class Lookahead {
  readonly #routines = new Map<Routine, Ahead>();
  #depth = 0;

  /** `sense` has few answers, since a routine is copied for each set of them that can follow its call. */
  constructor(private readonly sense: (text: string) => string) {}

  of(node: Node): Ahead {
    switch (node.kind) {
      case 'text':
        return node.text ? [this.sense(node.text)] : PASSES;
      case 'write':
      case 'jump':
        return UNKNOWN;
      case 'sequence': {
        let ahead = PASSES;
        for (let i = 0; i < node.items.length && ahead.includes(NOTHING); i++)
          ahead = followedBy(ahead, this.of(node.items[i]));
        return ahead;
      }
      case 'if':
        return anyOf(
          node.branches.flatMap(({ body }) => this.of(body)),
          this.of(node.otherwise),
        );
      case 'let':
        return this.of(node.body);
      case 'loop':
        return anyOf(this.of(node.body), this.of(node.otherwise), PASSES);
      case 'invoke':
        return node.routine.role === 'writes' ? this.#ofRoutine(node.routine) : PASSES;
      default:
        return PASSES;
    }
  }

  #ofRoutine(routine: Routine): Ahead {
    if (!this.#routines.has(routine)) {
      this.#routines.set(routine, anyOf(UNKNOWN, PASSES));
      if (++this.#depth <= DEEPEST_CALL) this.#routines.set(routine, this.of(routine.body));
      this.#depth--;
    }
    return this.#routines.get(routine) as Ahead;
  }
}
