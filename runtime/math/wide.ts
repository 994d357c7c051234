// The general tier: units of any length, rounded to the precision.
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { digitsOf, Exact, fromUnits, signOf, tenTo, trailingZeros } from '../number/exact.js';
import { rescaleWide } from './rescale.js';

/** The significant digits of Java's `MathContext.DECIMAL128`. */
export const PRECISION = 34;

/** What a division costs an `untrusted` render, beside a step for each digit. */
const QUOTIENT_STEPS = 40;

export function checkDivisor(divisor: Exact): void {
  if (!divisor.units) fail('division-by-zero', 'cannot divide by zero');
}

/** `exact`, rounded if it has more digits than the precision. */
export function toPrecision(exact: Exact, precision = PRECISION): Exact {
  const excess = typeof exact.units === 'number' ? 0 : digitsOf(exact).length - precision;
  // Rounding up can add a digit, which the second pass drops.
  return excess > 0 ? toPrecision(rescaleWide(exact, exact.scale - excess, 'HALF_EVEN'), precision) : exact;
}

export const opposite = ({ units, scale }: Exact): Exact => fromUnits(-BigInt(units), scale);

/** If `term` is so much smaller than `other` that only its sign can matter to their sum, one that is nearer in scale. */
function standIn(term: Exact, other: Exact): Exact {
  const finest = other.scale + PRECISION + 2;
  const { length } = digitsOf(term);
  spend(length);
  return other.units && term.scale - length >= finest ? new Exact(signOf(term), finest) : term;
}

export function wideSum(a: Exact, b: Exact): Exact {
  const x = standIn(a, b);
  const y = standIn(b, a);
  const scale = Math.max(x.scale, y.scale);
  const aligned = (term: Exact): bigint => (term.units ? BigInt(term.units) * tenTo(scale - term.scale) : 0n);
  return toPrecision(fromUnits(aligned(x) + aligned(y), scale));
}

export const wholeProduct = (a: Exact, b: Exact): Exact =>
  fromUnits(BigInt(a.units) * BigInt(b.units), a.scale + b.scale);

export const wideProduct = (a: Exact, b: Exact, precision = PRECISION): Exact =>
  toPrecision(wholeProduct(a, b), precision);

/** A quotient that ends has the scale nearest to the difference of the operands'. A rounded one keeps all its digits. */
export function wideQuotient(a: Exact, b: Exact, precision = PRECISION): Exact {
  checkDivisor(b);
  const preferred = a.scale - b.scale;
  if (!a.units) return fromUnits(0n, preferred);
  const left = digitsOf(a);
  const right = digitsOf(b);
  spend(QUOTIENT_STEPS + left.length + right.length);
  // With this many zeros after the dividend, the whole part of the quotient has exactly the precision.
  const shift = precision + right.length - left.length - (left.padEnd(right.length, '0') < right ? 0 : 1);
  const dividend = sizeOf(a) * tenTo(Math.max(shift, 0));
  const divisor = shift < 0 ? sizeOf(b) * tenTo(-shift) : sizeOf(b);
  let size = dividend / divisor;
  let scale = preferred + shift;
  const rest = dividend - size * divisor;
  if (!rest) {
    const zeros = Math.max(Math.min(trailingZeros(`${size}`), shift), 0);
    size /= tenTo(zeros);
    scale -= zeros;
  } else if (2n * rest > divisor || (2n * rest === divisor && size & 1n)) {
    size++;
    // Rounding up can add a digit.
    if (size === tenTo(precision)) [size, scale] = [size / 10n, scale - 1];
  }
  return fromUnits(a.units < 0 === b.units < 0 ? size : -size, scale);
}

const sizeOf = ({ units }: Exact): bigint => BigInt(units < 0 ? -units : units);
