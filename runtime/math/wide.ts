// The general tier: units of any length, rounded to the precision.
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { digitsOf, Exact, fromUnits, signOf, toExact } from '../number/exact.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { rescaleWide } from './rescale.js';

/** The significant digits of Java's `MathContext.DECIMAL128`. */
export const PRECISION = 34;

export function expectNumber(command: string, value: unknown): Exact {
  return kindOf(value) === 'number' ? toExact(value) : wrongType(command, 'a number', value);
}

export function expectNumbers(command: string, a: unknown, b: unknown): [Exact, Exact] {
  if (kindOf(a) !== 'number' || kindOf(b) !== 'number') wrongType(command, 'two numbers', a, b);
  return [toExact(a), toExact(b)];
}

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
  const aligned = (term: Exact): bigint => (term.units ? BigInt(term.units) * 10n ** BigInt(scale - term.scale) : 0n);
  return toPrecision(fromUnits(aligned(x) + aligned(y), scale));
}

export const wholeProduct = (a: Exact, b: Exact): Exact =>
  fromUnits(BigInt(a.units) * BigInt(b.units), a.scale + b.scale);

export const wideProduct = (a: Exact, b: Exact, precision = PRECISION): Exact =>
  toPrecision(wholeProduct(a, b), precision);
