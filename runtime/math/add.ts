import type { Text } from '../html/markup.js';
import { concatenate } from '../html/trust.js';
import { checkLength } from '../limits.js';
import { numberOf } from '../number/operands.js';
import { listOf } from '../values/collections.js';
import { ownText } from '../values/conversions.js';
import { wrongType } from '../values/expect.js';
import { appendTo, prependTo } from '../values/growing-list.js';
import { merge } from '../values/growing-map.js';
import { kindOf } from '../values/kind.js';
import type { LazySequence } from '../values/lazy-sequence.js';
import { addNumbers } from './arithmetic.js';

export function addValues(a: unknown, b: unknown): unknown {
  const left = kindOf(a);
  const right = kindOf(b);
  if (left === 'sequence') return right === 'sequence' ? joinSequences(a, b) : appendTo(a, [b]);
  if (right === 'sequence') return prependTo(b, [a]);
  if (left === 'text' && right === 'text') return joinTexts(a as Text, b as Text);
  const x = numberOf(a);
  const y = x === undefined ? undefined : numberOf(b);
  if (y !== undefined) return addNumbers(x, y);
  const [first, second] = [left === 'text' ? a : ownText(a), right === 'text' ? b : ownText(b)];
  if (first !== undefined && second !== undefined) return joinTexts(first as Text, second as Text);
  if (left === 'object' && right === 'object') return merge(a, b);
  return wrongType('+', 'two numbers, texts, sequences or objects, or a sequence and an item', a, b);
}

function joinTexts(a: Text, b: Text): unknown {
  checkLength(`${a}`.length + `${b}`.length);
  return concatenate([a, b]);
}

/** The longer one grows: in a loop, that is the one being built. */
const joinSequences = (a: unknown, b: unknown): LazySequence =>
  (a as LazySequence).length < (b as LazySequence).length ? prependTo(b, listOf(a)) : appendTo(a, listOf(b));
