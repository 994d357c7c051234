import type { Text } from '../html/markup.js';
import { concatenate } from '../html/trust.js';
import { checkLength } from '../limits.js';
import { listOf } from '../values/collections.js';
import { wrongType } from '../values/expect.js';
import { appendTo, prependTo } from '../values/growing-list.js';
import { merge } from '../values/growing-map.js';
import { kindOf } from '../values/kind.js';
import type { LazySequence } from '../values/lazy-sequence.js';
import { addNumbers, smallSum } from './arithmetic.js';

export const addValues = (a: unknown, b: unknown): unknown => smallSum(a, b, 1) ?? addOthers(a, b);

function addOthers(a: unknown, b: unknown): unknown {
  const left = kindOf(a);
  const right = kindOf(b);
  if (left === 'sequence') return right === 'sequence' ? joinSequences(a, b) : appendTo(a, [b]);
  if (right === 'sequence') return prependTo(b, [a]);
  if (left === right) {
    if (left === 'number') return addNumbers(a, b);
    if (left === 'object') return merge(a, b);
    if (left === 'text') {
      checkLength(`${a}`.length + `${b}`.length);
      return concatenate([a as Text, b as Text]);
    }
  }
  return wrongType('+', 'two numbers, texts, sequences or objects, or a sequence and an item', a, b);
}

/** The longer one grows: in a loop, that is the one being built. */
const joinSequences = (a: unknown, b: unknown): LazySequence =>
  (a as LazySequence).length < (b as LazySequence).length ? prependTo(b, listOf(a)) : appendTo(a, listOf(b));
