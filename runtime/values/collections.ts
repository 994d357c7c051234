import { tagOf } from './kind.js';
import type { LazySequence } from './lazy-sequence.js';

/** The elements of a value whose kind is `sequence`. It may be the caller's own array: never change or return it. */
export const listOf = (sequence: unknown): readonly unknown[] =>
  Array.isArray(sequence) ? sequence : ((sequence as LazySequence).toArray?.() ?? Array.from(sequence as Set<unknown>));

/** The fields of a value whose kind is `object`, in order. A class's getters are readable, but not listed. */
export const entriesOf = (object: unknown): [key: unknown, value: unknown][] =>
  tagOf(object) === 'Map' ? Array.from(object as Map<unknown, unknown>) : Object.entries(object as object);
