import type { Node } from '../../ir/ir.js';
import { byRoutine } from './by-routine.js';

/** Each way in which the output may go on: what a format makes of a text's start, or one of the words below. */
export type Ahead = readonly string[];

export const END = 'end';
/** The statement may write nothing that counts, and leaves the answer to what follows it. */
export const NOTHING = '';

/** A value, or whatever else cannot be foreseen. */
export const UNKNOWN: Ahead = ['anything'];
const PASSES: Ahead = [NOTHING];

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
  readonly #ofRoutine = byRoutine((body) => this.of(body), anyOf(UNKNOWN, PASSES));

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
}
