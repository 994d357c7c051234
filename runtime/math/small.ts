// The quick tier: decimals whose units are a safe integer. It reads its operands without allocating.
import { Exact, POWERS, toExact } from '../number/exact.js';

/** What arithmetic gives. */
export type Numeric = number | Exact;

/** The scale of anything that this tier does not take, numbers or not. */
export const NOT_SMALL = -1;

export const isSafe = (units: number): boolean => Math.abs(units) <= Number.MAX_SAFE_INTEGER;

/** From 0 to 15, so that it and the difference of two index `POWERS`; or `NOT_SMALL`. */
export function scaleOf(value: unknown): number {
  if (typeof value === 'number') return (value | 0) === value ? 0 : scaleOfDouble(value);
  return value instanceof Exact ? scaleOfExact(value) : NOT_SMALL;
}

const scaleOfExact = ({ units, scale }: Exact): number =>
  typeof units === 'number' && scale >= 0 && scale < 16 ? scale : NOT_SMALL;

/** They are the value's own digits if dividing them by 100 gives it back. */
export const nearestCents = (value: number): number => Math.floor(value * 100 + 0.5) | 0;

function scaleOfDouble(value: number): number {
  const cents = nearestCents(value);
  if (cents / 100 === value) return cents % 10 ? 2 : 1;
  return Number.isFinite(value) ? scaleOfExact(toExact(value)) : NOT_SMALL;
}

/** `scale` is what `scaleOf` gave for the value. */
export function unitsOf(value: unknown, scale: number): number {
  if (typeof value !== 'number') return (value as Exact).units as number;
  if (scale === 0) return value;
  const units = Math.floor(value * POWERS[scale] + 0.5);
  // With more digits, the product can be off by one.
  return Math.abs(units) < 1e15 ? units : (toExact(value).units as number);
}

/** `units` is a safe integer. Adding zero turns -0 into 0. */
export const small = (units: number, scale: number): Numeric => (scale ? new Exact(units + 0, scale) : units + 0);

export const simplest = (exact: Exact): Numeric =>
  exact.scale === 0 && typeof exact.units === 'number' ? exact.units : exact;
