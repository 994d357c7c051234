// Reads a decimal whose units are a safe integer, without allocating.
import { Exact, POWERS, shortScale } from './exact.js';

/** The scale of anything that is not such a decimal, number or not. */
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
  return Number.isSafeInteger(value) ? 0 : shortScale(value) || NOT_SMALL;
}

/** `scale` is what `scaleOf` gave for the value. */
export function unitsOf(value: unknown, scale: number): number {
  if (typeof value !== 'number') return (value as Exact).units as number;
  return scale === 0 ? value : Math.floor(value * POWERS[scale] + 0.5);
}
