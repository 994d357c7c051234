// The commands that compare, with null counting as nil at any depth.
import { contains } from '../commands/contains.js';
import { equal, equalBy, equalityKey, type Kinds } from '../values/equality.js';
import { expectList } from '../values/expect.js';
import { kindOf } from '../values/kind.js';

const kinds: Kinds = (value) => (value === null ? 'nil' : kindOf(value));

export const equalAsNil = (a: unknown, b: unknown): boolean =>
  typeof a === 'object' || typeof b === 'object' ? equalBy(kinds, a, b) : equal(a, b);

export const unequalAsNil = (a: unknown, b: unknown): boolean => !equalAsNil(a, b);

export const containsAsNil = (whole: unknown, part: unknown): boolean =>
  typeof part === 'string' || typeof part === 'number' ? contains(whole, part) : contains(whole, part, equalAsNil);

export function distinctAsNil(sequence: unknown): unknown[] {
  const seen = new Set<unknown>();
  const kept = [];
  for (const element of expectList('distinct', sequence))
    if (seen.size < seen.add(equalityKey(element, kinds)).size) kept.push(element);
  return kept;
}
