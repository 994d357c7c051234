import { spend } from '../limits.js';
import { digitsOf, type Exact, fromUnits, POWERS, tenTo, trailingZeros } from '../number/exact.js';
import { expectNumbers } from '../number/operands.js';
import { isSafe, NOT_SMALL, scaleOf, unitsOf } from '../number/units.js';
import { type Numeric, simplest, small } from './small.js';
import { checkDivisor, toPrecision } from './wide.js';

/** Up to this many zeros, the operands are simply lined up. */
const MAX_SHIFT = 1000;

/** `10^exponent % modulus`, without making the power. */
function powerOfTenModulo(exponent: number, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? 10n : 1n)) % modulus;
  return result;
}

function exactRemainder(a: Exact, b: Exact): Exact {
  checkDivisor(b);
  const shift = b.scale - a.scale;
  const length = digitsOf(a).length;
  if (-shift > length) return a;
  spend(length + digitsOf(b).length * Math.log2(Math.abs(shift) + 2));
  const dividend = BigInt(a.units);
  const divisor = BigInt(b.units);
  if (shift <= 0) return fromUnits(dividend % (divisor * tenTo(-shift)), a.scale);
  if (shift > MAX_SHIFT) return fromUnits((dividend * powerOfTenModulo(shift, divisor)) % divisor, b.scale);

  // Java subtracts quotient × divisor, and the zeros that end the quotient lower that product's scale.
  const aligned = dividend * tenTo(shift);
  const quotient = aligned / divisor;
  const zeros = quotient ? Math.min(trailingZeros(`${quotient}`), shift) : shift;
  return fromUnits((aligned % divisor) / tenTo(zeros), b.scale - zeros);
}

/** It has the dividend's sign. */
export const remainder = (a: unknown, b: unknown): Numeric =>
  typeof a === 'number' && typeof b === 'number' && (a | 0) === a && (b | 0) === b && b !== 0
    ? (a % b) | 0
    : anyRemainder(a, b);

function anyRemainder(a: unknown, b: unknown): Numeric {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (right !== NOT_SMALL && left >= right) {
    const divisor = unitsOf(b, right) * POWERS[left - right];
    if (divisor && isSafe(divisor)) return small(unitsOf(a, left) % divisor, left);
  }
  return simplest(toPrecision(exactRemainder(...expectNumbers('rem', a, b))));
}
