import { spend } from '../limits.js';
import { digitsOf, type Exact, fromUnits, trailingZeros } from '../number/exact.js';
import { type Numeric, simplest } from './small.js';
import { checkDivisor, expectNumbers, toPrecision } from './wide.js';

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
  if (shift <= 0) return fromUnits(dividend % (divisor * 10n ** BigInt(-shift)), a.scale);
  if (shift > MAX_SHIFT) return fromUnits((dividend * powerOfTenModulo(shift, divisor)) % divisor, b.scale);

  // Java subtracts quotient × divisor, and the zeros that end the quotient lower that product's scale.
  const aligned = dividend * 10n ** BigInt(shift);
  const quotient = aligned / divisor;
  const zeros = quotient ? Math.min(trailingZeros(`${quotient}`), shift) : shift;
  return fromUnits((aligned % divisor) / 10n ** BigInt(zeros), b.scale - zeros);
}

/** It has the dividend's sign. */
export function remainder(a: unknown, b: unknown): Numeric {
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b) && b !== 0) return ((a as number) % (b as number)) + 0;
  return simplest(toPrecision(exactRemainder(...expectNumbers('rem', a, b))));
}
