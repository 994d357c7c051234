import { fail } from '../error.js';
import { describe } from '../values/expect.js';
import { DAY, epochDayOf } from './calendar.js';
import { FURTHEST } from './instant.js';
import { Timestamp } from './timestamp.js';
import { instantIn, LARGEST_OFFSET, parseOffset, UTC, type Zone, zoneNamed } from './zone.js';

/**
 * Ruby and Git put a space before the offset. Temporal names a calendar after the region, but writes the date in ISO's
 * all the same.
 */
const ISO =
  /^(\d{4}|[+-]\d{4,6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(?: ?(Z|[+-][\d:]+)| UTC(?!\[))?)?(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i;

/** Milliseconds since 1970 on the wall clock; NaN for a date or time that does not exist. */
function wallClockAt(year: number, month: number, day: number, hour: number, minute: number, second: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && hour < 24 && minute < 60 && second < 60)) return Number.NaN;
  const epochDay = epochDayOf(year, month, day);
  if (day > 28 && epochDay >= epochDayOf(year, month + 1, 1)) return Number.NaN;
  return epochDay * DAY + ((hour * 60 + minute) * 60 + second) * 1000;
}

const zoneAt = (offset: number): Zone => (offset ? { fixed: offset } : UTC);

/** With both an offset and a region, the offset fixes the instant and the region says how it is shown. */
export function parseAnyTimestamp(text: string): Timestamp {
  const match = ISO.exec(text) ?? fail('bad-timestamp', `${describe(text)} is not an ISO 8601 date or time`);
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', writtenOffset, region] = match;
  const nano = +fraction.padEnd(9, '0');
  const wallClock = wallClockAt(+year, +month, +day, +hour, +minute, +second) + Math.floor(nano / 1e6);
  const offset = writtenOffset ? parseOffset(writtenOffset) : 0;
  if (Number.isNaN(wallClock) || offset === undefined) {
    fail('bad-timestamp', `${describe(text)} names a date, time or offset that does not exist`);
  }
  if (Math.abs(wallClock) > FURTHEST - DAY) fail('bad-timestamp', `${describe(text)} is too far from the year 1970`);

  const zone = region ? zoneNamed(region) : zoneAt(offset);
  const milliseconds = region && !writtenOffset ? instantIn(zone, wallClock) : wallClock - offset * 1000;
  return new Timestamp(milliseconds, nano % 1e6, zone);
}

/** What JSON and databases give. It captures nothing, and the digits are read from their known places. */
const USUAL = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d{3}(?:\d{3})?)?(?:Z|[+-]\d\d:[0-5]\d)?)?$/;

const codeAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);
const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;

const digitAt = (text: string, index: number): number => codeAt(text, index) - ZERO;
const twoDigits = (text: string, index: number): number => digitAt(text, index) * 10 + digitAt(text, index + 1);
const threeDigits = (text: string, index: number): number => twoDigits(text, index) * 10 + digitAt(text, index + 2);

/** In seconds, for a text with a time. */
function usualOffset(text: string, length: number): number {
  const sign = codeAt(text, length - 6);
  if (sign !== PLUS && sign !== MINUS) return 0;
  return (twoDigits(text, length - 5) * 60 + twoDigits(text, length - 2)) * (sign === PLUS ? 60 : -60) + 0;
}

function parseUsual(text: string): Timestamp | undefined {
  const { length } = text;
  const hasTime = length > 10;
  const wallClock = wallClockAt(
    twoDigits(text, 0) * 100 + twoDigits(text, 2),
    twoDigits(text, 5),
    twoDigits(text, 8),
    hasTime ? twoDigits(text, 11) : 0,
    hasTime ? twoDigits(text, 14) : 0,
    hasTime ? twoDigits(text, 17) : 0,
  );
  const offset = hasTime ? usualOffset(text, length) : 0;
  if (Number.isNaN(wallClock) || Math.abs(offset) > LARGEST_OFFSET) return undefined;
  const hasMillis = length > 19 && codeAt(text, 19) === POINT;
  const hasMicros = hasMillis && length > 25 && digitAt(text, 23) >= 0;
  const milliseconds = wallClock - offset * 1000 + (hasMillis ? threeDigits(text, 20) : 0);
  return new Timestamp(milliseconds, hasMicros ? threeDigits(text, 23) * 1000 : 0, zoneAt(offset));
}

export const parseTimestamp = (text: string): Timestamp =>
  (USUAL.test(text) && parseUsual(text)) || parseAnyTimestamp(text);
