// `\*`, `\+`, `\-` and `\round` as compiled modules call them. Each tries what an invoice does (a price times a quantity, a
// running total, two decimals) in code short enough for the engine to inline, and leaves the rest to the general function.
import type { Estimate } from '../number/estimate.js';
import { Exact } from '../number/exact.js';
import type { RoundingMode } from '../number/rounding-mode.js';
import { isSafe, nearestCents } from '../number/units.js';
import { addValues } from './add.js';
import { differenceOf, productOf, sumOf } from './deferred.js';
import { round as roundNumber } from './rounding.js';
import type { Numeric } from './small.js';

export function multiply(a: unknown, b: unknown): Numeric | Estimate {
  if (typeof a === 'number' && typeof b === 'number') {
    const isQuantityLast = (b | 0) === b;
    if (isQuantityLast && (a | 0) === a && isSafe(a * b)) return a * b + 0;
    const price = isQuantityLast ? a : b;
    const quantity = isQuantityLast ? b : a;
    const cents = nearestCents(price);
    const units = cents * quantity + 0;
    // Cents that end in 0 are a price of a lower scale.
    if (cents / 100 === price && cents % 10 && (quantity | 0) === quantity && isSafe(units)) return new Exact(units, 2);
  }
  return productOf(a, b);
}

export function add(a: unknown, b: unknown): unknown {
  if (typeof a === 'number') {
    if (typeof b === 'number' && (a | 0) === a && (b | 0) === b) return a + b + 0;
  } else if (a instanceof Exact && b instanceof Exact && a.scale === b.scale) {
    const x = a.units;
    const y = b.units;
    if (typeof x === 'number' && typeof y === 'number' && isSafe(x + y)) return new Exact(x + y, a.scale);
  }
  return sumOf(a, b) ?? addValues(a, b);
}

export const subtract = (a: unknown, b: unknown): Numeric | Estimate =>
  typeof a === 'number' && typeof b === 'number' && (a | 0) === a && (b | 0) === b ? a - b + 0 : differenceOf(a, b);

export function round(value: unknown, scale?: unknown, mode?: RoundingMode): Numeric {
  if (scale === 2) {
    if (typeof value === 'number') {
      const cents = nearestCents(value);
      if (cents / 100 === value) return new Exact(cents, 2);
    } else if (value instanceof Exact && value.scale === 2) return value;
  }
  return roundNumber(value, scale, mode);
}
