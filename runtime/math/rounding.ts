import { fail } from '../error.js';
import { POWERS } from '../number/exact.js';
import { expectInteger } from '../number/integer.js';
import { expectNumber } from '../number/operands.js';
import { unitsAt } from '../number/round.js';
import type { RoundingMode } from '../number/rounding-mode.js';
import { isSafe } from '../number/units.js';
import { isNil } from '../values/kind.js';
import { readNumber } from './arithmetic.js';
import { rescaleWide } from './rescale.js';
import { type Numeric, simplest, small } from './small.js';

const MAX_ROUNDING_SCALE = 1000;

/** `value` with exactly that scale. */
export function rescale(command: string, value: unknown, scale: number, mode: RoundingMode): Numeric {
  const units = scale >= 0 && scale < POWERS.length ? unitsAt(value, scale, mode) : Number.NaN;
  return Number.isNaN(units) ? simplest(rescaleWide(expectNumber(command, value), scale, mode)) : small(units, scale);
}

function expectScale(scale: unknown): number {
  const digits = isNil(scale) ? 0 : expectInteger('round', scale);
  if (Math.abs(digits) <= MAX_ROUNDING_SCALE) return digits;
  fail('out-of-range', `the scale of \\round must be within ±${MAX_ROUNDING_SCALE}, but got ${scale}`);
}

export const round = (value: unknown, scale?: unknown, mode: RoundingMode = 'HALF_EVEN'): Numeric =>
  rescale('round', value, typeof scale === 'number' && (scale & 15) === scale ? scale : expectScale(scale), mode);

/** A double and the decimal that it stands for lie between the same two whole numbers. */
const isPlain = (value: unknown): value is number => typeof value === 'number' && isSafe(value);

export const ceil = (value: unknown): Numeric =>
  isPlain(value) ? Math.ceil(value) + 0 : rescale('ceil', value, 0, 'CEILING');

export const floor = (value: unknown): Numeric =>
  isPlain(value) ? Math.floor(value) + 0 : rescale('floor', value, 0, 'FLOOR');

export function toInteger(value: unknown): Numeric {
  const number = readNumber('integer', value);
  return isPlain(number) ? Math.trunc(number) + 0 : rescale('integer', number, 0, 'DOWN');
}
