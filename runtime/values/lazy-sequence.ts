import { KIND } from './kind.js';

/** A sequence that is not held as an array of its own: a range, or a list that grows by appending. */
export abstract class LazySequence {
  get [KIND](): 'sequence' {
    return 'sequence';
  }
  /** Inexact past 2^53, where only a range can be. */
  abstract readonly length: number;
  /** The element at `index`, which is in range. */
  abstract at(index: number): unknown;
  /** A new array, or an error where there are too many elements to list. */
  abstract toArray(): unknown[];

  [Symbol.iterator](): Iterator<unknown> {
    return this.toArray().values();
  }
}
