import { fail } from '../error.js';
import { describe } from '../values/expect.js';
import { DAY, epochDayOf } from './calendar.js';
import { Timestamp } from './timestamp.js';
import { instantIn, parseOffset, UTC, zoneNamed } from './zone.js';

/** A `Date` reaches this far from 1970, in milliseconds, and `Intl` no further. */
export const FURTHEST = 8.64e15;

const ISO =
  /^(\d{4}|[+-]\d{4,6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+-][\d:]+)?)?(?:\[(.+)\])?$/i;

/** With both an offset and a region, the offset fixes the instant and the region says how it is shown. */
export function parseTimestamp(text: string): Timestamp {
  const match = ISO.exec(text) ?? fail('bad-timestamp', `${describe(text)} is not an ISO 8601 date or time`);
  const [year, month, day] = [+match[1], +match[2], +match[3]];
  const [hour, minute, second] = [+(match[4] ?? 0), +(match[5] ?? 0), +(match[6] ?? 0)];
  const [nano, writtenOffset, region] = [match[7] ? +match[7].padEnd(9, '0') : 0, match[8], match[9]];

  const epochDay = epochDayOf(year, month, day);
  const isDate = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || epochDay < epochDayOf(year, month + 1, 1));
  const offset = writtenOffset ? parseOffset(writtenOffset) : 0;
  if (!isDate || hour > 23 || minute > 59 || second > 59 || offset === undefined) {
    fail('bad-timestamp', `${describe(text)} names a date, time or offset that does not exist`);
  }
  const wallClock = epochDay * DAY + ((hour * 60 + minute) * 60 + second) * 1000 + Math.floor(nano / 1e6);
  if (Math.abs(wallClock) > FURTHEST - DAY) fail('bad-timestamp', `${describe(text)} is too far from the year 1970`);

  const zone = region ? zoneNamed(region) : offset ? { fixed: offset } : UTC;
  const milliseconds = region && !writtenOffset ? instantIn(zone, wallClock) : wallClock - offset * 1000;
  return new Timestamp(milliseconds, nano % 1e6, zone);
}
