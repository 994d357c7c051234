import { fail } from '../error.js';
import { spend } from '../limits.js';
import { digitsOf, type Exact, fromUnits, tenTo } from '../number/exact.js';
import { roundsAway } from '../number/round.js';
import type { RoundingMode } from '../number/rounding-mode.js';

/** Giving 1E+2000000000 a scale of 0 would take that many digits. */
const MAX_ADDED_ZEROS = 100_000;

export function rescaleWide(exact: Exact, scale: number, mode: RoundingMode): Exact {
  const units = BigInt(exact.units);
  if (!units) return fromUnits(0n, scale);
  const added = scale - exact.scale;
  if (added > MAX_ADDED_ZEROS) fail('too-large', `${exact} has too many digits to be given a scale of ${scale}`);
  const { length } = digitsOf(exact);
  spend(length + Math.max(added, 0));
  if (added >= 0) return fromUnits(units * tenTo(added), scale);

  // Dropping more digits than there are, plus one, changes nothing.
  const power = tenTo(Math.min(-added, length + 1));
  const sign = units < 0n ? -1n : 1n;
  const kept = units / power;
  const dropped = (units % power) * sign;
  const isAway = dropped && roundsAway(mode, units < 0n, kept % 2n !== 0n, Number(2n * dropped - power));
  return fromUnits(isAway ? kept + sign : kept, scale);
}
