import { paidList, paidText } from '../commands/paid.js';
import { reverse } from '../commands/slices.js';
import { fail } from '../error.js';
import { MAX_LISTED, reserveElements } from '../limits.js';
import { characterAt } from '../values/code-points.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { indexed, isRange } from '../values/sequence.js';
import { dropFraction, failEmpty, itemsOf, lengthOf, readNumeric, textOf, toCount, typeOf } from './operands.js';

/** The length of an S or Q that has items to choose from. */
export function countItems(command: string, x: unknown): number {
  const type = typeOf(x);
  if (type !== 'S' && type !== 'Q') wrongType(command, 'a text or a sequence', x);
  const length = lengthOf(type === 'S' ? paidText(x) : x);
  if (length > Number.MAX_SAFE_INTEGER) fail('too-large', `\\${command} cannot index a range of ${length} elements`);
  return length || failEmpty(command);
}

export const itemAt = (x: unknown, index: number): unknown =>
  typeOf(x) === 'S' ? characterAt(display(x), index) : indexed(x).at(index);

export function Length(x: unknown): unknown {
  if (typeOf(x) === 'Q') return isRange(x) ? x.size() : lengthOf(x);
  return lengthOf(paidText(textOf('Length', x)));
}

export function Reverse(x: unknown): unknown {
  if (typeOf(x) === 'S' || typeOf(x) === 'Q') return reverse(x);
  const text = textOf('Reverse', x);
  if (text.includes('E')) fail('out-of-range', `\\Reverse cannot turn a number with an exponent round: ${text}`);
  return readNumeric(
    'Reverse',
    text.replace(/[\d.]+/, (digits) => `${reverse(digits)}`),
  );
}

export function Slice(x: unknown, from: unknown, to: unknown, by: unknown): unknown {
  const isText = typeOf(x) === 'S';
  const items = typeOf(x) === 'Q' ? indexed(x) : itemsOf('Slice', x);
  const [first, last, step = 1] = [from, to, by].map((operand) =>
    typeOf(operand) === 'nil' ? undefined : toCount(dropFraction(readNumeric('Slice', operand))),
  );
  if (step === 0) fail('out-of-range', 'the step of \\Slice cannot be 0');

  // Going backwards, the far end is just before the first item.
  const [low, high] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const clamp = (bound: number): number => Math.max(low, Math.min(bound < 0 ? bound + items.length : bound, high));
  const start = first === undefined ? (step > 0 ? low : high) : clamp(first);
  const end = last === undefined ? (step > 0 ? high : low) : clamp(last);
  if (Math.max(start, end) > Number.MAX_SAFE_INTEGER) fail('too-large', '\\Slice cannot reach so far into a range');
  reserveElements(Math.max(Math.ceil((end - start) / step), 0));

  const slice: unknown[] = [];
  for (let index = start; step > 0 ? index < end : index > end; index += step) slice.push(items.at(index));
  return isText ? slice.join('') : slice;
}

/** In a template that changes sequences, each one is an array of the render's own, unless it is too long to list. */
function ownArray(command: string, x: unknown): unknown[] {
  if (Array.isArray(x)) return x;
  return typeOf(x) === 'Q' ? [...paidList(x)] : wrongType(command, 'a sequence', x);
}

export function Pop(x: unknown): unknown {
  const elements = ownArray('Pop', x);
  return elements.length > 0 ? elements.pop() : failEmpty('Pop');
}

export function PushOperator(x: unknown, y: unknown): unknown[] {
  const elements = ownArray('PushOperator', x);
  if (elements.length >= MAX_LISTED) fail('too-large', `cannot push to a sequence of ${MAX_LISTED} elements`);
  elements.push(y);
  return elements;
}
