// The general tier. decimal.js rounds to the precision; it drops trailing zeros, so the scale is worked out here.
import { Decimal } from 'decimal.js';
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { decimalSource, digitsOf, type Exact, fromUnits, toExact } from '../number/exact.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';

/** The significant digits of Java's `MathContext.DECIMAL128`. */
export const PRECISION = 34;
/** What one calculation here costs an `untrusted` render, beside a step for each digit. */
const STEPS = 20;

/** A copy of our own, because the host may configure the shared one. */
let Wide: typeof Decimal | undefined;

/** The precision holds for what is calculated next with any value that this has given. */
export function toWide(exact: Exact, precision = PRECISION): Decimal {
  Wide ??= Decimal.clone({ defaults: true, rounding: Decimal.ROUND_HALF_EVEN });
  if (Wide.precision !== precision) Wide.set({ precision });
  const source = decimalSource(exact);
  spend(STEPS + source.length);
  return new Wide(source);
}

/** `value` with the scale nearest to `preferred` that neither drops a digit nor passes the precision. */
export function fromWide(value: Decimal, preferred: number, precision = PRECISION): Exact {
  if (value.isZero()) return fromUnits(0n, preferred);
  const [mantissa] = value.toExponential().split('e');
  const length = value.precision();
  const least = length - 1 - value.e;
  const zeros = Math.max(0, Math.min(preferred - least, precision - length));
  return fromUnits(BigInt(mantissa.replace('.', '') + '0'.repeat(zeros)), least + zeros);
}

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
  if (typeof exact.units === 'number' || digitsOf(exact).length <= precision) return exact;
  return fromWide(toWide(exact, precision).toSignificantDigits(), exact.scale, precision);
}

export const opposite = ({ units, scale }: Exact): Exact => fromUnits(-BigInt(units), scale);

export const wideSum = (a: Exact, b: Exact): Exact => fromWide(toWide(a).plus(toWide(b)), Math.max(a.scale, b.scale));

/** decimal.js would take quadratic time over long operands. */
export const wholeProduct = (a: Exact, b: Exact): Exact =>
  fromUnits(BigInt(a.units) * BigInt(b.units), a.scale + b.scale);

export const wideProduct = (a: Exact, b: Exact, precision = PRECISION): Exact =>
  toPrecision(wholeProduct(a, b), precision);

export function wideQuotient(a: Exact, b: Exact, precision = PRECISION): Exact {
  checkDivisor(b);
  const value = toWide(a, precision).dividedBy(toWide(b, precision));
  const quotient = fromWide(value, a.scale - b.scale, precision);
  // A rounded quotient keeps all its digits, even if the last are zeros.
  const isFinal = value.precision() === precision || compareNumbers(wholeProduct(quotient, b), a) === 0;
  return isFinal ? quotient : fromWide(value, Number.POSITIVE_INFINITY, precision);
}
