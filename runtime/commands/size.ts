import { countCodePoints } from '../values/code-points.js';
import { ownText } from '../values/conversions.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { hasElements, isRange, lengthOf } from '../values/sequence.js';
import { paidNames, paidText } from './paid.js';

const SIZED = 'text, a sequence or an object';

function sizeOfOther(value: unknown): unknown {
  if (typeof value === 'string') return countCodePoints(paidText(value));
  const kind = kindOf(value);
  if (kind === 'text') return sizeOfOther(`${value}`);
  if (kind === 'sequence') return isRange(value) ? value.size() : lengthOf(value);
  if (kind !== 'object') wrongType('size', SIZED, value);
  const text = ownText(value);
  return text === undefined ? paidNames(value).length : sizeOfOther(text);
}

export const size = (value: unknown): unknown => (Array.isArray(value) ? value.length : sizeOfOther(value));

/** Undefined for a value that is neither empty nor full: a number, boolean or timestamp. */
function emptiness(value: unknown): boolean | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;
  const kind = kindOf(value);
  if (kind === 'text') return `${value}` === '';
  if (kind === 'sequence') return !hasElements(value);
  if (kind === 'object') return (ownText(value) ?? paidNames(value)).length === 0;
  return kind === 'nil' || kind === 'null' ? true : undefined;
}

export const isEmpty = (value: unknown): boolean => emptiness(value) ?? wrongType('isEmpty', SIZED, value);

export const nonEmpty = (value: unknown): boolean => !(emptiness(value) ?? wrongType('nonEmpty', SIZED, value));

export const ifEmpty = (fallback: unknown, value: unknown): unknown => (emptiness(value) ? fallback : value);
