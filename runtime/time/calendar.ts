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

export const digits = (value: number, width: number): string => `${value}`.padStart(width, '0');

/** The calendar repeats every 400 years. */
const DAYS_PER_CYCLE = 146_097;

/** `month` and `day` may overflow into the next. */
export function epochDayOf(year: number, month: number, day: number): number {
  // `Date.UTC` misreads the years under 100, so it is asked about a like year after 2000.
  const cycles = Math.floor(year / 400) - 5;
  return Date.UTC(year - cycles * 400, month - 1, day) / DAY + cycles * DAYS_PER_CYCLE;
}

/** `milliseconds` count from 1970 on the wall clock. */
export function localTime(milliseconds: number, nanosOfMilli: number): LocalTime {
  const epochDay = Math.floor(milliseconds / DAY);
  const ofDay = milliseconds - epochDay * DAY;
  const cycles = Math.floor(epochDay / DAYS_PER_CYCLE);
  const date = new Date((epochDay - cycles * DAYS_PER_CYCLE) * DAY);
  return {
    year: date.getUTCFullYear() + cycles * 400,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    epochDay,
    hour: Math.floor(ofDay / 3_600_000),
    minute: Math.floor(ofDay / 60_000) % 60,
    second: Math.floor(ofDay / 1000) % 60,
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
