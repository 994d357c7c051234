import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, epochDayOf, localTime } from '../../../lib/runtime/time/calendar.js';
import { parseAnyTimestamp, parseTimestamp } from '../../../lib/runtime/time/parse.js';
import { weekRulesOf } from '../../../lib/runtime/time/weeks.js';
import { offsetAt, zoneNamed } from '../../../lib/runtime/time/zone.js';
import { offsetFormat, offsetIn, offsetSeconds } from '../../../lib/runtime/values/date-text.js';
import { check } from '../../support/fuzz.js';
import { outcome } from '../../support/numbers.js';

test("the calendar is Date's", () => {
  const dates = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.date({ min: new Date('1890-01-01'), max: new Date('2110-01-01'), noInvalidDate: true }),
  );
  const property = (date) => {
    const time = localTime(+date, 7);
    expect(time).toEqual({
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      epochDay: Math.floor(date / DAY),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
      nano: date.getUTCMilliseconds() * 1e6 + 7,
    });
    expect(epochDayOf(time.year, time.month, time.day)).toBe(time.epochDay);
  };
  check(fc.property(dates, property), 2000);
});

test('the usual forms of ISO text are read as by the general reader', () => {
  const texts = fc.stringMatching(
    /^[0-9]{4}-(0[0-9]|1[0-3])-([0-2][0-9]|3[0-2])([T ]([01][0-9]|2[0-4]):[0-6][0-9]:[0-6][0-9](\.([0-9]{3}){1,3})?(Z|[+-][01][0-9]:[0-6][0-9])?)?$/,
  );
  const property = (text) => {
    expect(outcome(() => parseTimestamp(text))).toEqual(outcome(() => parseAnyTimestamp(text)));
  };
  check(fc.property(texts, property), 2000);
});

test.each([
  ['Europe/Paris', '2024-03-31T01:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['America/Boa_Vista', '2000-10-08T04:00Z'],
  ['Africa/Casablanca', '2008-06-01T00:00Z'],
])('the remembered offsets of %s are those of Intl around %s', (name, change) => {
  const format = offsetFormat(name);
  const shifts = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -9 * DAY, max: 9 * DAY }));
  const property = (shift, laps) => {
    // Days that lie 4,096 apart share a place in the cache.
    const instant = Date.parse(change) + shift + laps * 4096 * DAY;
    expect(offsetAt(zoneNamed(name), instant)).toBe(offsetSeconds(offsetIn(format, instant)));
  };
  check(fc.property(shifts, fc.integer({ min: -1, max: 1 }), property), 200);
});

test.each([
  ['en', 7, 1],
  ['en-AU', 1, 1],
  ['en-GB', 1, 4],
  ['zh', 1, 1],
  ['zh-Hant', 7, 1],
  ['pt', 7, 1],
  ['pt-PT', 7, 4],
  ['ar', 6, 1],
  ['es-419', 1, 1],
  ['de-u-fw-sun', 7, 4],
  ['en-US-u-rg-gbzzzz', 1, 4],
  ['en-u-sd-gbeng', 1, 4],
  ['en-u-ca-iso8601', 1, 4],
])('a week in %s begins on day %i, and the first has %i days', (tag, firstDay, minimalDays) => {
  expect(weekRulesOf(tag)).toEqual({ firstDay, minimalDays });
});
