import { takeFirst } from './iterables.js';
import { isMap, KIND, shapeOf } from './kind.js';
import type { LazySequence } from './lazy-sequence.js';

/** For a value whose kind is `sequence`: whether only iterating tells its elements and its length. */
export const isIterated = (sequence: unknown): sequence is Iterable<unknown> => shapeOf(sequence) === 'object';

/** The elements of a value whose kind is `sequence`. It may be the caller's own array: never change or return it. */
export const listOf = (sequence: unknown): readonly unknown[] =>
  Array.isArray(sequence) ? sequence : listOfOther(sequence as object);

function listOfOther(sequence: object): readonly unknown[] {
  if (KIND in sequence) return (sequence as LazySequence).toArray();
  return isIterated(sequence) ? takeFirst(sequence, Infinity) : Array.from(sequence as Set<unknown>);
}

/** A sequence that begins with the same `count` elements. No more is taken from an iterable, which may be endless. */
export const firstOf = (sequence: unknown, count: number): unknown =>
  isIterated(sequence) ? takeFirst(sequence, count) : sequence;

/** The fields of a value whose shape is `object`, in order. A class's getters are readable, but not listed. */
export const entriesOf = (object: unknown): [key: unknown, value: unknown][] =>
  isMap(object) ? Array.from(object as Map<unknown, unknown>) : Object.entries(object as object);
