// Values that stand for a time by their own JSON or text.
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { failure, rendered } from '../../support/variants.js';

const BOTH = '{\\date "d MMM HH:mm XXX" \\at}, {\\date "d MMM HH:mm XXX" \\timestamp \\at}';
const paris = Temporal.ZonedDateTime.from('2024-03-01T18:05[Europe/Paris]');

test.each([
  ['Luxon', DateTime.fromISO('2024-03-01T18:05', { zone: 'Europe/Paris' }), '1 Mar 18:05 +01:00'],
  ['Day.js', dayjs('2024-03-01T18:05Z'), '2 Mar 03:05 +09:00'],
  ['Instant', paris.toInstant(), '2 Mar 02:05 +09:00'],
  ['ZonedDateTime', paris, '1 Mar 18:05 +01:00'],
  ['ZonedDateTime with a calendar', paris.withCalendar('gregory'), '1 Mar 18:05 +01:00'],
  ['PlainDate with a calendar', paris.toPlainDate().withCalendar('gregory'), '1 Mar 00:00 Z'],
  ['PlainDateTime', paris.toPlainDateTime(), '1 Mar 18:05 Z'],
  ['an object whose JSON is a Date', { toJSON: () => new Date(0) }, '1 Jan 09:00 +09:00'],
])('%s', (_, at, output) => {
  expect(rendered(BOTH, { at }, {}, { timeZone: 'Asia/Tokyo' })).toBe(`${output}, ${output}`);
});

test.each([
  ['an invalid Luxon value', DateTime.invalid('none'), 'bad-timestamp'],
  ['a duration', Temporal.Duration.from('P1D'), 'bad-timestamp'],
  ['a plain object', { year: 2024 }, 'wrong-type'],
])('%s is refused', (_, at, code) => expect(failure(BOTH, { at }).code).toBe(code));
