import { fail } from '../error.js';
import { spend } from '../limits.js';
import { expectInteger } from '../number/integer.js';
import { sliceCodePoints, widthAt } from '../values/code-points.js';
import { firstOf } from '../values/collections.js';
import { ownText } from '../values/conversions.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { hasElements, indexed, isRange, lengthOf } from '../values/sequence.js';
import { paidList, paidText } from './paid.js';

/** The characters of a text, or undefined for a sequence. */
function textOrSequence(command: string, value: unknown): string | undefined {
  if (typeof value === 'string') return paidText(value);
  if (Array.isArray(value)) return undefined;
  const kind = kindOf(value);
  if (kind === 'sequence') return undefined;
  return paidText(kind === 'text' ? value : (ownText(value) ?? wrongType(command, 'text or a sequence', value)));
}

function filledTextOrSequence(command: string, value: unknown): string | undefined {
  const text = textOrSequence(command, value);
  if (text === undefined ? !hasElements(value) : !text) {
    fail('empty-input', `\\${command} got an empty ${text === undefined ? 'sequence' : 'text'}`);
  }
  return text;
}

export function head(value: unknown): unknown {
  if (Array.isArray(value) && value.length) return value[0];
  const text = filledTextOrSequence('head', value);
  return text ? text.slice(0, widthAt(text, 0)) : indexed(firstOf(value, 1)).at(0);
}

export function last(value: unknown): unknown {
  if (Array.isArray(value) && value.length) return value[value.length - 1];
  const text = filledTextOrSequence('last', value);
  if (text) return text.slice(-widthAt(text, text.length - 2));
  return isRange(value) ? value.reverse().at(0) : indexed(value).at(lengthOf(value) - 1);
}

function cut(command: string, value: unknown, start: number, end: number): unknown {
  const text = textOrSequence(command, value);
  if (text !== undefined) return sliceCodePoints(text, start, end);
  if (isRange(value)) return value.slice(start, end);
  const sequence = Array.isArray(value) ? value : firstOf(value, end);
  const elements = Array.isArray(sequence) ? sequence : paidList(sequence);
  const part = elements.slice(Math.max(start, 0), end > elements.length ? elements.length : Math.max(end, 0));
  spend(part.length);
  return part;
}

export function tail(value: unknown): unknown {
  filledTextOrSequence('tail', value);
  return cut('tail', value, 1, Infinity);
}

export const take = (count: unknown, value: unknown): unknown => cut('take', value, 0, expectInteger('take', count));

export const drop = (count: unknown, value: unknown): unknown =>
  cut('drop', value, expectInteger('drop', count), Infinity);

export const slice = (start: unknown, end: unknown, value: unknown): unknown =>
  cut('slice', value, expectInteger('slice', start), expectInteger('slice', end));

const BLOCK = 4096;

/** Block by block, since an array with an element for each character of a long text would not fit in memory. */
function reverseText(text: string): string {
  let out = '';
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = from + BLOCK + widthAt(text, from + BLOCK);
    out = [...text.slice(from, to)].reverse().join('') + out;
  }
  return out;
}

export function reverse(value: unknown): unknown {
  const text = textOrSequence('reverse', value);
  if (text !== undefined) return reverseText(text);
  return isRange(value) ? value.reverse() : paidList(value).toReversed();
}
