import type { Range } from '../math/range.js';
import { firstOf, isIterated, listOf } from './collections.js';
import { KIND } from './kind.js';
import type { LazySequence } from './lazy-sequence.js';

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
export const hasElements = (sequence: unknown): boolean => lengthOf(firstOf(sequence, 1)) > 0;
