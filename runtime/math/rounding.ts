import { fail } from '../error.js';
import { POWERS } from '../number/exact.js';
import { expectInteger } from '../number/integer.js';
import type { RoundingMode } from '../number/rounding-mode.js';
import { isNil } from '../values/kind.js';
import { readNumber } from './arithmetic.js';
import { rescaleWide, roundsAway } from './rescale.js';
import { isSafe, NOT_SMALL, type Numeric, scaleOf, simplest, small, unitsOf } from './small.js';
import { expectNumber } from './wide.js';

const MAX_ROUNDING_SCALE = 1000;

function dropDigits(units: number, power: number, mode: RoundingMode): number {
  const size = Math.abs(units);
  let kept = Math.floor(size / power);
  const dropped = size - kept * power;
  if (dropped && roundsAway(mode, units < 0, (kept & 1) === 1, 2 * dropped - power)) kept++;
  return units < 0 ? -kept : kept;
}

/** `value` with exactly that scale. */
export function rescale(command: string, value: unknown, scale: number, mode: RoundingMode): Numeric {
  const from = scaleOf(value);
  if (from !== NOT_SMALL && scale >= 0 && scale < 16) {
    const units = unitsOf(value, from);
    const scaled = from > scale ? dropDigits(units, POWERS[from - scale], mode) : units * POWERS[scale - from];
    if (isSafe(scaled)) return small(scaled, scale);
  }
  return simplest(rescaleWide(expectNumber(command, value), scale, mode));
}

function expectScale(scale: unknown): number {
  const digits = isNil(scale) ? 0 : expectInteger('round', scale);
  if (Math.abs(digits) <= MAX_ROUNDING_SCALE) return digits;
  fail('out-of-range', `the scale of \\round must be within ±${MAX_ROUNDING_SCALE}, but got ${scale}`);
}

export const round = (value: unknown, scale?: unknown, mode: RoundingMode = 'HALF_EVEN'): Numeric =>
  rescale('round', value, typeof scale === 'number' && (scale & 15) === scale ? scale : expectScale(scale), mode);

export const ceil = (value: unknown): Numeric => rescale('ceil', value, 0, 'CEILING');

export const floor = (value: unknown): Numeric => rescale('floor', value, 0, 'FLOOR');

export const toInteger = (value: unknown): Numeric => rescale('integer', readNumber('integer', value), 0, 'DOWN');
