import { fail } from '../error.js';

/** A `Date` reaches this far from 1970, in milliseconds, and `Intl` no further. */
export const FURTHEST = 8.64e15;

/** What a `Date` and a `Timestamp` share, so that comparing and JSON need none of the time commands. */
export interface Instant {
  getTime(): number;
  toISOString(): string;
  /** What is finer than `getTime`: 0 to 999,999. */
  readonly nanosOfMilli?: number;
}

export function millisecondsOf(instant: Instant): number {
  const milliseconds = instant.getTime();
  return Number.isNaN(milliseconds) ? fail('bad-timestamp', 'this is an Invalid Date') : milliseconds;
}

export const compareInstants = (a: Instant, b: Instant): number =>
  millisecondsOf(a) - millisecondsOf(b) || (a.nanosOfMilli ?? 0) - (b.nanosOfMilli ?? 0);
