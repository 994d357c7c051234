// The quick tier: decimals whose units are a safe integer. Each calculation gives undefined for what it does not take.
import { Exact, POWERS } from '../number/exact.js';
import { isSafe, NOT_SMALL, scaleOf, unitsOf } from '../number/units.js';

/** What arithmetic gives. */
export type Numeric = number | Exact;

/** `units` is a safe integer. Adding zero turns -0 into 0. */
export const small = (units: number, scale: number): Numeric => (scale ? new Exact(units + 0, scale) : units + 0);

export const simplest = (exact: Exact): Numeric =>
  exact.scale === 0 && typeof exact.units === 'number' ? exact.units : exact;

/** `a + sign × b`. */
export function smallSum(a: unknown, b: unknown, sign: 1 | -1): Numeric | undefined {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left === NOT_SMALL || right === NOT_SMALL) return undefined;
  const scale = Math.max(left, right);
  const x = unitsOf(a, left) * POWERS[scale - left];
  const y = unitsOf(b, right) * POWERS[scale - right];
  return isSafe(Math.abs(x) + Math.abs(y)) ? small(x + sign * y, scale) : undefined;
}

export function smallProduct(a: unknown, b: unknown): Numeric | undefined {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left === NOT_SMALL || right === NOT_SMALL) return undefined;
  const units = unitsOf(a, left) * unitsOf(b, right);
  return isSafe(units) ? small(units, left + right) : undefined;
}

/** Takes the quotients that end. A safe integer over another is never so near a whole number that it rounds to one. */
export function smallQuotient(a: unknown, b: unknown): Numeric | undefined {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left === NOT_SMALL || right === NOT_SMALL) return undefined;
  const divisor = unitsOf(b, right);
  let units = unitsOf(a, left);
  let longest = units;
  while (longest && isSafe(longest * 1000)) longest *= 1000;
  if (!Number.isInteger(longest / divisor)) return undefined;
  let scale = left - right;
  for (; !Number.isInteger(units / divisor); scale++) units *= 10;
  return small(units / divisor, scale);
}
