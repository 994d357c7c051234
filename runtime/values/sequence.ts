import { spend } from '../limits.js';
import type { Range } from '../math/range.js';
import { firstOf, isIterated, listOf } from './collections.js';
import { KIND } from './kind.js';
import type { LazySequence } from './lazy-sequence.js';

/** What is read by index, as by a loop. */
export interface Items {
  readonly length: number;
  at(index: number): unknown;
}

/** For a value whose kind is `sequence`. */
export const isLazy = (sequence: unknown): sequence is LazySequence => KIND in (sequence as object);

/** For a value whose kind is `sequence`. It goes by shape, since importing the class would bring in decimal.js. */
export const isRange = (sequence: unknown): sequence is Range => isLazy(sequence) && 'contains' in sequence;

/** How many elements a value whose kind is `sequence` has: in constant time, once an iterable has been taken. */
export function lengthOf(sequence: unknown): number {
  if (Array.isArray(sequence)) return sequence.length;
  if (isIterated(sequence)) return listOf(sequence).length;
  return (sequence as LazySequence).length ?? (sequence as Set<unknown>).size ?? 0;
}

/** For a value whose kind is `sequence`. It takes at most one element from an iterable. */
export const hasElements = (sequence: unknown): boolean =>
  lengthOf(Array.isArray(sequence) ? sequence : firstOf(sequence, 1)) > 0;

/** A value whose kind is `sequence`, to read by index. A range is not listed for that. */
export function indexed(sequence: unknown): Items {
  if (Array.isArray(sequence) || isLazy(sequence) || ArrayBuffer.isView(sequence)) return sequence as Items;
  const elements = listOf(sequence);
  if (!isIterated(sequence)) spend(elements.length);
  return elements;
}
