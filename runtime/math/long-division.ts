import { fractionText, POWERS } from '../number/exact.js';
import { isSafe, NOT_SMALL, scaleOf, unitsOf } from '../number/units.js';
import { displayNumber, PADDED } from '../values/number-text.js';
import { PRECISION } from './wide.js';

/**
 * The display form of a quotient that does not end, three digits at a time and with no `bigint`. Undefined for long
 * operands, a quotient that ends, and one whose rounding is a tie or carries far.
 */
export function quotientText(a: unknown, b: unknown): string | undefined {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left === NOT_SMALL || right === NOT_SMALL) return undefined;
  const x = unitsOf(a, left) * POWERS[Math.max(right - left, 0)];
  const y = unitsOf(b, right) * POWERS[Math.max(left - right, 0)];
  const divisor = Math.abs(y);
  if (!x || !isSafe(x) || !isSafe(divisor * 1000)) return undefined;

  const whole = Math.floor(Math.abs(x) / divisor);
  let rest = Math.abs(x) - whole * divisor;
  let text = displayNumber(whole);
  let decimals = whole ? PRECISION - text.length : PRECISION;
  // Zeros before the first other digit do not count.
  if (!whole) for (let shifted = rest * 10; shifted < divisor; shifted *= 10) decimals++;

  // The odd digits come first, so that the last group has room for rounding.
  const odd = decimals % 3 || 3;
  let group = Math.floor((rest * POWERS[odd]) / divisor);
  rest = rest * POWERS[odd] - group * divisor;
  text += fractionText(group, odd);
  for (decimals -= odd; decimals > 0; decimals -= 3) {
    group = Math.floor((rest * 1000) / divisor);
    rest = rest * 1000 - group * divisor;
    if (decimals > 3) text += PADDED[group];
  }
  if (2 * rest > divisor) group++;
  if (!rest || 2 * rest === divisor || group > 999) return undefined;
  return (x < 0 === y < 0 ? text : '-' + text) + PADDED[group];
}
