import { compareNumbers } from '../number/compare.js';
import { Exact } from '../number/exact.js';
import { compareInstants, type Instant } from '../time/instant.js';
import { equal } from '../values/equality.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { orderable } from '../values/order.js';

/** By UTF-16 unit. */
const compareTexts = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Undefined for two values that have no order as they are. */
function compareAlike(a: unknown, b: unknown): number | undefined {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return undefined;
  if (kind === 'number') return compareNumbers(a, b);
  if (kind === 'text') return compareTexts(`${a}`, `${b}`);
  return kind === 'timestamp' ? compareInstants(a as Instant, b as Instant) : undefined;
}

/** As a literal such as `99.50` is. */
const isOurNumber = (value: unknown): boolean => typeof value === 'number' || value instanceof Exact;

const compareOthers = (command: string, a: unknown, b: unknown): number =>
  (isOurNumber(a) && isOurNumber(b) ? compareNumbers(a, b) : compareAlike(a, b)) ??
  compareAlike(...(orderable([a, b]) as [unknown, unknown])) ??
  wrongType(command, 'two numbers, two texts or two timestamps', a, b);

const compare = (command: string, a: unknown, b: unknown): number =>
  Number.isFinite(a) && Number.isFinite(b)
    ? (a as number) - (b as number)
    : typeof a === 'string' && typeof b === 'string'
      ? compareTexts(a, b)
      : compareOthers(command, a, b);

export const unequal = (a: unknown, b: unknown): boolean => !equal(a, b);
export const less = (a: unknown, b: unknown): boolean => compare('<', a, b) < 0;
export const lessOrEqual = (a: unknown, b: unknown): boolean => compare('<=', a, b) <= 0;
export const greater = (a: unknown, b: unknown): boolean => compare('>', a, b) > 0;
export const greaterOrEqual = (a: unknown, b: unknown): boolean => compare('>=', a, b) >= 0;
