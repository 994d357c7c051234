import { displayNumber } from '../values/number-text.js';

export const DAY = 86_400_000;

/** What a wall clock and a calendar show. The calendar is Gregorian throughout, with a year 0. */
export interface LocalTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Days since 1970-01-01. */
  readonly epochDay: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
}

const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

const PAIRS = /* @__PURE__ */ Array.from({ length: 100 }, (_, value) => `${value}`.padStart(2, '0'));

/** `value` is not negative. */
export function digits(value: number, width: number): string {
  if (width === 2 && value < 100) return PAIRS[value];
  const text = displayNumber(value);
  return text.length < width ? text.padStart(width, '0') : text;
}

// Years are counted from March here, so that a leap day is the last of its year.

/** The calendar repeats every 400 years. */
const DAYS_PER_CYCLE = 146_097;
/** From 1 March of the year 0 to 1970. */
const DAYS_TO_EPOCH = 719_468;

const daysBeforeYear = (ofCycle: number): number => ofCycle * 365 + (ofCycle >> 2) - ((ofCycle / 100) | 0);

/** March is 0. Five months in a row have 153 days. */
const daysBeforeMonth = (fromMarch: number): number => ((153 * fromMarch + 2) / 5) | 0;

/** `month` is from 1 to 13, and `day` may overflow into the next or the one before. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const cycles = Math.floor(marchYear / 400);
  const ofCycle = daysBeforeYear(marchYear - cycles * 400) + daysBeforeMonth(month > 2 ? month - 3 : month + 9);
  return cycles * DAYS_PER_CYCLE + ofCycle + day - 1 - DAYS_TO_EPOCH;
}

/** `milliseconds` count from 1970 on the wall clock. */
export function localTime(milliseconds: number, nanosOfMilli: number): LocalTime {
  const epochDay = Math.floor(milliseconds / DAY) | 0;
  const ofDay = (milliseconds - epochDay * DAY) | 0;
  const cycles = Math.floor((epochDay + DAYS_TO_EPOCH) / DAYS_PER_CYCLE) | 0;
  const ofCycle = epochDay + DAYS_TO_EPOCH - cycles * DAYS_PER_CYCLE;
  const leapDays = ((ofCycle / 1460) | 0) - ((ofCycle / 36_524) | 0) + ((ofCycle / (DAYS_PER_CYCLE - 1)) | 0);
  const years = ((ofCycle - leapDays) / 365) | 0;
  const ofYear = ofCycle - daysBeforeYear(years);
  const fromMarch = ((5 * ofYear + 2) / 153) | 0;
  return {
    year: cycles * 400 + years + (fromMarch < 10 ? 0 : 1),
    month: fromMarch < 10 ? fromMarch + 3 : fromMarch - 9,
    day: ofYear - daysBeforeMonth(fromMarch) + 1,
    epochDay,
    hour: (ofDay / 3_600_000) | 0,
    minute: ((ofDay / 60_000) | 0) % 60,
    second: ((ofDay / 1000) | 0) % 60,
    nano: (ofDay % 1000) * 1e6 + nanosOfMilli,
  };
}

/** Monday is 1 and Sunday is 7. */
export const weekdayOf = (epochDay: number): number => modulo(epochDay + 3, 7) + 1;

/** How a locale counts weeks. */
export interface WeekRules {
  readonly firstDay: number;
  /** How many days of a year or month its first week must have. */
  readonly minimalDays: number;
}

/** The first day of the locale's week is 1. */
export const dayOfWeek = (epochDay: number, rules: WeekRules): number =>
  modulo(weekdayOf(epochDay) - rules.firstDay, 7) + 1;

/** The week of `epochDay` in the period that begins on `start`; 0 or less before its first week. */
export function weekSince(start: number, epochDay: number, rules: WeekRules): number {
  const inFirstWeek = start + rules.minimalDays - 1;
  return Math.floor((epochDay - inFirstWeek + dayOfWeek(inFirstWeek, rules) - 1) / 7) + 1;
}

export const weekOfYear = (year: number, epochDay: number, rules: WeekRules): number =>
  weekSince(epochDayOf(year, 1, 1), epochDay, rules);

/** The year that a day's week belongs to, which differs from its own around New Year. */
export function weekYear({ year, epochDay }: LocalTime, rules: WeekRules): number {
  if (weekOfYear(year + 1, epochDay, rules) > 0) return year + 1;
  return weekOfYear(year, epochDay, rules) > 0 ? year : year - 1;
}
