import { fail } from '../error.js';
import { Exact } from '../number/exact.js';
import { expectInteger } from '../number/integer.js';
import { expectNumber } from '../number/operands.js';
import { isSafe, NOT_SMALL, scaleOf, unitsOf } from '../number/units.js';
import { type Numeric, simplest, small } from './small.js';
import { PRECISION, toPrecision, wideProduct, wideQuotient } from './wide.js';

export const MAX_EXPONENT = 2 ** 31;

/** No safe integer but 0 and ±1 has a higher power that is one too. */
const MAX_SMALL_EXPONENT = 53;

export function smallPower(base: unknown, exponent: unknown): Numeric | undefined {
  const scale = scaleOf(base);
  if (scale === NOT_SMALL || typeof exponent !== 'number') return undefined;
  if (exponent >>> 0 !== exponent || exponent > MAX_SMALL_EXPONENT) return undefined;
  const factor = unitsOf(base, scale);
  let units = 1;
  for (let count = 0; count < exponent; count++) units *= factor;
  return isSafe(units) ? small(units, scale * exponent) : undefined;
}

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
