import { isEmpty } from '../commands/size.js';
import { kindOf } from '../values/kind.js';

/** A zero in any notation: no other digit comes before the exponent. */
const ZERO = /^[-0.]+(e|$)/i;

function holdsSomething(value: unknown): boolean {
  const kind = kindOf(value);
  if (kind === 'number') return !ZERO.test(`${value}`);
  return kind === 'text' || kind === 'sequence' ? !isEmpty(value) : kind !== 'nil';
}

/** False are false, nil, null, the empty text, zero and an empty sequence. */
export const isTruthy = (value: unknown): boolean =>
  value === true ||
  (Boolean(value) &&
    (typeof value === 'string' ||
      typeof value === 'number' ||
      (Array.isArray(value) ? value.length > 0 : holdsSomething(value))));
