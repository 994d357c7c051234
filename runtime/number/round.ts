import { fail } from '../error.js';
import { errorOf, nearOf, SLACK } from './estimate.js';
import { POWERS } from './exact.js';
import type { RoundingMode } from './rounding-mode.js';
import { isSafe, NOT_SMALL, scaleOf, unitsOf } from './units.js';

/** For dropped digits that are not all zeros. `pastHalf` has the sign of their excess over one half. */
export function roundsAway(mode: RoundingMode, isNegative: boolean, isOdd: boolean, pastHalf: number): boolean {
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

/** NaN unless the value is surely between two neighbours, and surely to one side of their middle. */
function unitsByEstimate(value: unknown, power: number, mode: RoundingMode): number {
  const near = nearOf(value);
  const size = Math.abs(near) * power;
  const doubt = 2 * (errorOf(value, near) * power + (size + 1) * SLACK);
  let kept = Math.floor(size);
  const pastHalf = size - kept - 0.5;
  const fromHalf = Math.abs(pastHalf);
  if (!(fromHalf > doubt && 0.5 - fromHalf > doubt)) return Number.NaN;
  if (roundsAway(mode, near < 0, false, pastHalf)) kept++;
  return near < 0 ? -kept : kept;
}

/** The units of `value` at a scale from 0 to 15, as a safe integer; NaN where doubles cannot tell. */
export function unitsAt(value: unknown, scale: number, mode: RoundingMode): number {
  const from = scaleOf(value);
  if (from === NOT_SMALL) return unitsByEstimate(value, POWERS[scale], mode);
  const units = unitsOf(value, from);
  const scaled = from > scale ? dropDigits(units, POWERS[from - scale], mode) : units * POWERS[scale - from];
  return isSafe(scaled) ? scaled : Number.NaN;
}
