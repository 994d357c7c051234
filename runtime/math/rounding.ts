import { fail } from '../error.js';
import { spend } from '../limits.js';
import { digitsOf, type Exact, fromUnits, POWERS } from '../number/exact.js';
import { expectInteger } from '../number/integer.js';
import type { RoundingMode } from '../number/rounding-mode.js';
import { isNil } from '../values/kind.js';
import { readNumber } from './arithmetic.js';
import { isSafe, NOT_SMALL, type Numeric, scaleOf, simplest, small, unitsOf } from './small.js';
import { expectNumber } from './wide.js';

const MAX_ROUNDING_SCALE = 1000;
/** Giving 1E+2000000000 a scale of 0 would take that many digits. */
const MAX_ADDED_ZEROS = 100_000;

/** For dropped digits that are not all zeros. `pastHalf` has the sign of their excess over one half. */
function roundsAway(mode: RoundingMode, isNegative: boolean, isOdd: boolean, pastHalf: number): boolean {
  switch (mode) {
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && isOdd);
    case 'HALF_UP':
      return pastHalf >= 0;
    case 'HALF_DOWN':
      return pastHalf > 0;
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !isNegative;
    case 'FLOOR':
      return isNegative;
    case 'UNNECESSARY':
      return fail('rounding-needed', 'rounding would lose a digit, and the rounding mode is UNNECESSARY');
  }
}

function dropDigits(units: number, power: number, mode: RoundingMode): number {
  const size = Math.abs(units);
  let kept = Math.floor(size / power);
  const dropped = size - kept * power;
  if (dropped && roundsAway(mode, units < 0, (kept & 1) === 1, 2 * dropped - power)) kept++;
  return units < 0 ? -kept : kept;
}

function rescaleWide(exact: Exact, scale: number, mode: RoundingMode): Exact {
  const units = BigInt(exact.units);
  if (!units) return fromUnits(0n, scale);
  const added = scale - exact.scale;
  if (added > MAX_ADDED_ZEROS) fail('too-large', `${exact} has too many digits to be given a scale of ${scale}`);
  const { length } = digitsOf(exact);
  spend(length + Math.max(added, 0));
  if (added >= 0) return fromUnits(units * 10n ** BigInt(added), scale);

  // Dropping more digits than there are, plus one, changes nothing.
  const power = 10n ** BigInt(Math.min(-added, length + 1));
  const sign = units < 0n ? -1n : 1n;
  const kept = units / power;
  const dropped = (units % power) * sign;
  const isAway = dropped && roundsAway(mode, units < 0n, kept % 2n !== 0n, Number(2n * dropped - power));
  return fromUnits(isAway ? kept + sign : kept, scale);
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
