// Fractional powers come from decimal.js. It drops trailing zeros, so the scale is worked out here.
// Only Charcoal has them, which keeps the library out of every other bundle.
import { Decimal } from 'decimal.js';
import { spend } from '../limits.js';
import { decimalSource, type Exact, fromUnits } from '../number/exact.js';
import { PRECISION } from './wide.js';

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
