import { KIND, tagOf } from './kind.js';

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
}

/** The elements of a value whose kind is `sequence`. It may be the caller's own array: never change or return it. */
export const listOf = (sequence: unknown): readonly unknown[] =>
  Array.isArray(sequence) ? sequence : ((sequence as LazySequence).toArray?.() ?? Array.from(sequence as Set<unknown>));

/** The fields of a value whose kind is `object`, in order. A class's getters are readable, but not listed. */
export const entriesOf = (object: unknown): [key: unknown, value: unknown][] =>
  tagOf(object) === 'Map' ? [...(object as Map<unknown, unknown>)] : Object.entries(object as object);
