import { fail } from '../error.js';
import { reserveText, spend } from '../limits.js';
import {
  dayOfWeek,
  digits,
  epochDayOf,
  type LocalTime,
  weekdayOf,
  weekOfYear,
  weekSince,
  weekYear,
} from './calendar.js';
import type { DateLocale } from './locale.js';
import type { DatePattern } from './pattern.js';
import { type Timestamp, wallClockOf, yearText } from './timestamp.js';
import { offsetId, offsetText } from './zone.js';
import { zoneName } from './zone-name.js';

/** The modified Julian day of 1970-01-01. */
const JULIAN_EPOCH = 40_587;

const year = (value: number, count: number): string =>
  count === 2 ? digits(Math.abs(value) % 100, 2) : yearText(value, count);

/** `Intl` has no names for quarters, so these are English in every locale. */
function quarter(count: number, { month }: LocalTime): string {
  const number = Math.ceil(month / 3);
  if (count === 3) return `Q${number}`;
  return count === 4 ? `${number}${['st', 'nd', 'rd', 'th'][number - 1]} quarter` : digits(number, count === 2 ? 2 : 1);
}

/** By count: `+01` or `+0130`, `+0100`, `+01:00`, and those two with any seconds. `zero` stands for no offset. */
function isoOffset(seconds: number, count: number, zero?: string): string {
  const shown = count < 4 ? seconds - (seconds % 60) : seconds;
  if (!shown && zero) return zero;
  const text = offsetText(shown);
  if (count === 3 || count === 5) return text;
  return (count === 1 ? text.replace(/:00$/, '') : text).replaceAll(':', '');
}

function gmtOffset(seconds: number, isFull: boolean): string {
  const text = seconds ? offsetText(seconds) : '';
  return 'GMT' + (isFull ? text : text.replace(/(?<=[+-])0|:00$/g, ''));
}

const secondOfDay = ({ hour, minute, second }: LocalTime): number => (hour * 60 + minute) * 60 + second;

/** The letters of everyday patterns. A switch is faster than the table of the others. */
function field(letter: string, count: number, time: LocalTime, locale: DateLocale): string | undefined {
  switch (letter) {
    case 'y':
      return year(time.year > 0 ? time.year : 1 - time.year, count);
    case 'M':
    case 'L':
      return count < 3 ? digits(time.month, count) : locale.month(time.month, count, letter === 'L');
    case 'd':
      return digits(time.day, count);
    case 'H':
      return digits(time.hour, count);
    case 'h':
      return digits(time.hour % 12 || 12, count);
    case 'm':
      return digits(time.minute, count);
    case 's':
      return digits(time.second, count);
    case 'E':
      return locale.weekday(weekdayOf(time.epochDay), count, false);
    case 'a':
      return locale.halfOfDay(time.hour);
  }
}

type Writer = (count: number, time: LocalTime, locale: DateLocale, timestamp: Timestamp) => string;

const localWeekday =
  (alone: boolean): Writer =>
  (count, { epochDay }, locale) =>
    count < 3
      ? digits(dayOfWeek(epochDay, locale.weekRules), count)
      : locale.weekday(weekdayOf(epochDay), count, alone);

const OTHER_LETTERS: Record<string, Writer> = {
  G: (count, time, locale) => locale.era(time.year, count),
  u: (count, time) => year(time.year, count),
  Y: (count, time, locale) => year(weekYear(time, locale.weekRules), count),
  Q: quarter,
  q: quarter,
  w: (count, time, { weekRules }) => digits(weekOfYear(weekYear(time, weekRules), time.epochDay, weekRules), count),
  W: (_, { epochDay, day }, locale) => `${weekSince(epochDay - day + 1, epochDay, locale.weekRules)}`,
  D: (count, time) => digits(time.epochDay - epochDayOf(time.year, 1, 0), count),
  F: (_, time) => `${Math.ceil(time.day / 7)}`,
  g: (count, { epochDay }) => (epochDay < -JULIAN_EPOCH ? '-' : '') + digits(Math.abs(epochDay + JULIAN_EPOCH), count),
  e: /* @__PURE__ */ localWeekday(false),
  c: /* @__PURE__ */ localWeekday(true),
  B: (count, time, locale) => locale.periodOfDay(time.hour, time.minute, count),
  K: (count, time) => digits(time.hour % 12, count),
  k: (count, time) => digits(time.hour || 24, count),
  S: (count, time) => digits(time.nano, 9).slice(0, count),
  A: (count, time) => digits(secondOfDay(time) * 1000 + Math.floor(time.nano / 1e6), count),
  n: (count, time) => digits(time.nano, count),
  N: (count, time) => digits(secondOfDay(time) * 1e9 + time.nano, count),
  V: (_count, _time, _locale, { zone, offset }) => zone.name ?? offsetId(offset),
  v: (count, _, locale, timestamp) => zoneName(timestamp, count < 4 ? 'shortGeneric' : 'longGeneric', locale),
  z: (count, _, locale, timestamp) => zoneName(timestamp, count < 4 ? 'short' : 'long', locale),
  O: (count, _time, _locale, { offset }) => gmtOffset(offset, count === 4),
  X: (count, _time, _locale, { offset }) => isoOffset(offset, count, 'Z'),
  x: (count, _time, _locale, { offset }) => isoOffset(offset, count),
  Z: (count, _time, _locale, { offset }) =>
    count < 4 ? isoOffset(offset, 2) : count === 4 ? gmtOffset(offset, true) : offsetId(offset),
};

function padded(text: string, width: number): string {
  if (text.length > width) fail('bad-date-pattern', `"${text}" is longer than the ${width} that p pads it to`);
  reserveText(width);
  return text.padStart(width);
}

export function formatTimestamp(pattern: DatePattern, timestamp: Timestamp, locale: DateLocale): string {
  spend(pattern.length);
  const time = wallClockOf(timestamp);
  let out = '';
  for (let index = 0; index < pattern.length; index++) {
    const part = pattern[index];
    if (typeof part === 'string') out += part;
    else {
      const text = field(part[0], part[1], time, locale) ?? OTHER_LETTERS[part[0]](part[1], time, locale, timestamp);
      out += part.length > 2 ? padded(text, part[2] as number) : text;
    }
  }
  return out;
}
