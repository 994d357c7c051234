import type { Range } from '../math/range.js';
import { KIND } from './kind.js';
import type { LazySequence } from './lazy-sequence.js';

/** For a value whose kind is `sequence`. */
export const isLazy = (sequence: unknown): sequence is LazySequence => KIND in (sequence as object);

/** For a value whose kind is `sequence`. It goes by shape, since importing the class would bring in decimal.js. */
export const isRange = (sequence: unknown): sequence is Range => isLazy(sequence) && 'contains' in sequence;

/** How many elements a value whose kind is `sequence` has, in constant time. */
export const lengthOf = (sequence: unknown): number =>
  (sequence as unknown[]).length ?? (sequence as Set<unknown>).size ?? 0;
