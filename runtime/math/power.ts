import { fail } from '../error.js';
import { Exact } from '../number/exact.js';
import { expectInteger } from '../number/integer.js';
import { wideQuotient } from './decimal-js.js';
import { type Numeric, simplest } from './small.js';
import { expectNumber, PRECISION, toPrecision, wideProduct } from './wide.js';

export const MAX_EXPONENT = 2 ** 31;

/** Squares and multiplies with the guard digits that Java keeps, so that the last digit is the same as there. */
export function power(base: unknown, exponent: unknown): Numeric {
  const factor = expectNumber('^', base);
  const count = expectInteger('^', exponent);
  const size = Math.abs(count);
  if (size > MAX_EXPONENT) fail('out-of-range', `an exponent must be within ±${MAX_EXPONENT}, but got ${exponent}`);
  const precision = PRECISION + `${size}`.length + 1;
  const one = new Exact(1, 0);
  let result = one;
  for (const bit of size.toString(2)) {
    result = wideProduct(result, result, precision);
    if (bit === '1') result = wideProduct(result, factor, precision);
  }
  return simplest(toPrecision(count < 0 ? wideQuotient(one, result, precision) : result));
}
