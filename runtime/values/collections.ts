import { fail } from '../error.js';
import { takeFirst } from './iterables.js';
import { isMap, KIND, kindOf, shapeOf } from './kind.js';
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

/** An async iterable has fields, as a request has its `url`. But what wants all that it holds must wait for that. */
export function refuseAsync<Value>(value: Value): Value {
  const isAsync =
    (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] && kindOf(value) === 'object';
  return isAsync ? fail('promise-in-data', 'an async iterable needs stream output') : value;
}

/** The fields of a value whose shape is `object`, in order. A class's getters are readable, but not listed. */
export function entriesOf(object: unknown): [key: unknown, value: unknown][] {
  if (!isMap(object)) return Object.entries(refuseAsync(object as object));
  // `Array.from` takes several times as long.
  const entries = [];
  for (const entry of object as Map<unknown, unknown>) entries.push(entry);
  return entries;
}
