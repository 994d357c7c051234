// The commands that compare, with null counting as nil at any depth.
import { contains } from '../commands/contains.js';
import { distinct } from '../commands/sequences.js';
import { equal, equalBy, type Kinds } from '../values/equality.js';
import { kindOf } from '../values/kind.js';

const kinds: Kinds = (value) => (value === null ? 'nil' : kindOf(value));

export const equalAsNil = (a: unknown, b: unknown): boolean =>
  typeof a === 'object' || typeof b === 'object' ? equalBy(kinds, a, b) : equal(a, b);

export const unequalAsNil = (a: unknown, b: unknown): boolean => !equalAsNil(a, b);

export const containsAsNil = (whole: unknown, part: unknown): boolean =>
  typeof part === 'string' || typeof part === 'number' ? contains(whole, part) : contains(whole, part, equalAsNil);

export const distinctAsNil = (sequence: unknown): unknown[] => distinct(sequence, kinds);
