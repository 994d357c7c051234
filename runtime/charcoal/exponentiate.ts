import { fail } from '../error.js';
import { spend } from '../limits.js';
import { fromDecimal, toDecimal } from '../math/decimal-js.js';
import { MAX_EXPONENT, power } from '../math/power.js';
import type { Numeric } from '../math/small.js';
import { checkDivisor, PRECISION, toPrecision } from '../math/wide.js';
import { toExact } from '../number/exact.js';
import { isWhole } from '../number/integer.js';
import { readNumeric, tidy, toCount } from './operands.js';
import { overBoth } from './vectorise.js';

/** What a logarithm and an exponential cost an `untrusted` render. */
const STEPS = 2000;

function raise(x: Numeric, y: Numeric): Numeric {
  if (isWhole(y) && Math.abs(toCount(y)) <= MAX_EXPONENT) return power(x, y);
  const base = toPrecision(toExact(x), 2 * PRECISION);
  const exponent = toExact(y);
  if (exponent.units < 0) checkDivisor(base);
  if (!base.units) return 0;
  if (base.units < 0 && !isWhole(y)) fail('out-of-range', `the negative number ${x} has no power ${y}`);
  spend(STEPS);
  const result = toDecimal(base).toPower(toDecimal(exponent));
  if (!result.isFinite() || result.isZero()) fail('out-of-range', `${x} to the power ${y} is beyond every number`);
  return fromDecimal(result, 0);
}

export const Exponentiate = (x: unknown, y: unknown): unknown =>
  overBoth(x, y, (a, b) => tidy(raise(readNumeric('Exponentiate', a), readNumeric('Exponentiate', b))));
