import { fail } from '../error.js';
import { expectInteger } from '../number/integer.js';
import { numberOf } from '../number/operands.js';
import { remembered } from '../remembered.js';
import { now, renderLocale, timestampOf } from '../time/clock.js';
import { formatTimestamp } from '../time/format.js';
import { FURTHEST } from '../time/instant.js';
import { localeNamed } from '../time/locale.js';
import { type DatePattern, datePattern } from '../time/pattern.js';
import { inZone, Timestamp } from '../time/timestamp.js';
import { UTC, zoneNamed } from '../time/zone.js';
import { describe, expectText, wrongType } from '../values/expect.js';
import { isNil, kindOf } from '../values/kind.js';

/** A timestamp passes through, so that one template serves data with dates and data with their text. */
export function timestamp(value: unknown): unknown {
  if (kindOf(value) === 'timestamp') return value;
  const number = typeof value === 'string' ? undefined : numberOf(value);
  if (number === undefined) {
    return timestampOf(value) ?? wrongType('timestamp', 'ISO 8601 text or milliseconds since 1970', value);
  }
  const milliseconds = expectInteger('timestamp', number);
  if (Math.abs(milliseconds) > FURTHEST) {
    fail('out-of-range', `\\timestamp needs milliseconds within ±${FURTHEST}, but got ${describe(value)}`);
  }
  return new Timestamp(milliseconds, 0, UTC);
}

/** `date` for a pattern that `datePattern` has read. */
export function dateBy(pattern: DatePattern, value: unknown, zone?: unknown, locale?: unknown): string {
  const time = timestampOf(value) ?? wrongType('date', 'a timestamp or ISO 8601 text', value);
  return formatTimestamp(
    pattern,
    isNil(zone) ? time : inZone(time, zoneNamed(expectText('date', zone))),
    isNil(locale) ? renderLocale() : localeNamed(expectText('date', locale)),
  );
}

const knownPattern = /* @__PURE__ */ remembered(datePattern);

export const date = (pattern: unknown, value: unknown, zone?: unknown, locale?: unknown): string =>
  dateBy(knownPattern(expectText('date', pattern)), value, zone, locale);

export const today = (pattern = 'MMMM d, y'): string => date(pattern, now());
