// Results that may have endless digits come from decimal.js. It drops trailing zeros, so the scale is worked out here.
// Sums, products and rounding stay out of this file, which keeps the library out of a bundle that does not divide.
import { Decimal } from 'decimal.js';
import { spend } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { decimalSource, type Exact, fromUnits } from '../number/exact.js';
import { checkDivisor, PRECISION, wholeProduct } from './wide.js';

/** What one calculation here costs an `untrusted` render, beside a step for each digit. */
const STEPS = 20;

/** A copy of our own, because the host may configure the shared one. */
let OwnDecimal: typeof Decimal | undefined;

/** The precision holds for what is calculated next with any value that this has given. */
export function toDecimal(exact: Exact, precision = PRECISION): Decimal {
  OwnDecimal ??= Decimal.clone({ defaults: true, rounding: Decimal.ROUND_HALF_EVEN });
  if (OwnDecimal.precision !== precision) OwnDecimal.set({ precision });
  const source = decimalSource(exact);
  spend(STEPS + source.length);
  return new OwnDecimal(source);
}

/** `value` with the scale nearest to `preferred` that neither drops a digit nor passes the precision. */
export function fromDecimal(value: Decimal, preferred: number, precision = PRECISION): Exact {
  if (value.isZero()) return fromUnits(0n, preferred);
  const [mantissa] = value.toExponential().split('e');
  const length = value.precision();
  const least = length - 1 - value.e;
  const zeros = Math.max(0, Math.min(preferred - least, precision - length));
  return fromUnits(BigInt(mantissa.replace('.', '') + '0'.repeat(zeros)), least + zeros);
}

export function wideQuotient(a: Exact, b: Exact, precision = PRECISION): Exact {
  checkDivisor(b);
  const value = toDecimal(a, precision).dividedBy(toDecimal(b, precision));
  const quotient = fromDecimal(value, a.scale - b.scale, precision);
  // A rounded quotient keeps all its digits, even if the last are zeros.
  const isFinal = value.precision() === precision || compareNumbers(wholeProduct(quotient, b), a) === 0;
  return isFinal ? quotient : fromDecimal(value, Number.POSITIVE_INFINITY, precision);
}
