import { fail } from '../error.js';
import { remembered } from '../remembered.js';
import { describe } from '../values/expect.js';
import { DAY, epochDayOf, type WeekRules } from './calendar.js';
import { weekRulesOf } from './weeks.js';

export const DEFAULT_LOCALE = 'en-US';

type Width = 'short' | 'long' | 'narrow';
type Options = Intl.DateTimeFormatOptions;

/** Up to three letters ask for the short name, four for the long and five for the narrow. */
const widthOf = (count: number): Width => (count < 4 ? 'short' : count === 4 ? 'long' : 'narrow');

const HOUR = 3_600_000;

const FROM_MONDAY = /* @__PURE__ */ Array.from({ length: 7 }, (_, index) => (index + 4) * DAY);

const isName = (month = ''): boolean => /^\D/.test(month);

/** A name comes in up to five letters. */
const COUNTS = 6;

/** The lists of a locale's words. Each has a place for every count of letters. */
const LISTS = { month: 0, monthAlone: 1, weekday: 2, weekdayAlone: 3, era: 4, halfOfDay: 5, periodOfDay: 6 } as const;
type List = (typeof LISTS)[keyof typeof LISTS];

/** The words that a locale has for dates. Each list is asked of `Intl` once, when it is first needed. */
export class DateLocale {
  private readonly lists: (readonly string[] | undefined)[] = new Array(Object.keys(LISTS).length * COUNTS);
  private rules: WeekRules | undefined;

  constructor(readonly tag: string) {}

  /** `alone` asks for the form that stands without a day, which some languages inflect differently. */
  month(month: number, count: number, alone: boolean): string {
    return this.list(alone ? LISTS.monthAlone : LISTS.month, count)[month - 1];
  }

  weekday(weekday: number, count: number, alone: boolean): string {
    return this.list(alone ? LISTS.weekdayAlone : LISTS.weekday, count)[weekday - 1];
  }

  era(year: number, count: number): string {
    return this.list(LISTS.era, count)[year > 0 ? 1 : 0];
  }

  halfOfDay(hour: number): string {
    return this.list(LISTS.halfOfDay, 1)[hour < 12 ? 0 : 1];
  }

  /** Such as `in the morning`. Only the first minute of its hour is noon or midnight. */
  periodOfDay(hour: number, minute: number, count: number): string {
    return this.list(LISTS.periodOfDay, count)[hour * 2 + (minute ? 1 : 0)];
  }

  get weekRules(): WeekRules {
    this.rules ??= weekRulesOf(this.tag);
    return this.rules;
  }

  format(options: Options): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.tag, {
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
      ...options,
    });
  }

  private list(list: List, count: number): readonly string[] {
    const index = list * COUNTS + count;
    this.lists[index] ??= this.ask(list, widthOf(count));
    return this.lists[index];
  }

  private ask(list: List, width: Width): string[] {
    switch (list) {
      case LISTS.month:
      case LISTS.monthAlone:
        return this.months(width, list === LISTS.monthAlone);
      case LISTS.weekday:
        return this.parts('weekday', { weekday: width, month: 'long', day: 'numeric' }, FROM_MONDAY);
      case LISTS.weekdayAlone:
        return this.parts('weekday', { weekday: width }, FROM_MONDAY);
      case LISTS.era:
        return this.parts('era', { era: width, year: 'numeric' }, [epochDayOf(-1, 1, 1) * DAY, 0]);
      case LISTS.halfOfDay:
        return this.parts('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }, [0, 12 * HOUR]);
      case LISTS.periodOfDay:
        return this.periodsOfDay(width);
    }
  }

  private months(width: Width, alone: boolean): string[] {
    const instants = Array.from({ length: 12 }, (_, index) => Date.UTC(2001, index, 1));
    const inDate = alone ? [] : this.parts('month', { month: width, day: 'numeric' }, instants);
    if (!alone && inDate.every(isName)) return inDate;
    // Where a date shows the month as a number, its name is the one that stands alone.
    const format = this.format({ month: width });
    return instants.map((instant, index) => (isName(inDate[index]) ? inDate[index] : format.format(instant)));
  }

  private periodsOfDay(dayPeriod: Width): string[] {
    const halfHours = Array.from({ length: 48 }, (_, index) => (index * HOUR) / 2);
    const options: Options = { dayPeriod, hour: 'numeric', minute: 'numeric', hourCycle: 'h12' };
    const names = this.parts('dayPeriod', options, halfHours);
    if (!/^en\b/.test(this.tag)) return names;
    // `Intl` never says midnight, and its versions differ on whether the English night lasts until six.
    return names.fill(names[47], 1, 12).with(0, dayPeriod === 'narrow' ? 'mi' : 'midnight');
  }

  private parts(type: Intl.DateTimeFormatPartTypes, options: Options, instants: readonly number[]): string[] {
    const format = this.format(options);
    return instants.map((instant) => partOf(format, type, instant));
  }
}

export const partOf = (format: Intl.DateTimeFormat, type: Intl.DateTimeFormatPartTypes, instant: number): string =>
  format.formatToParts(instant).find((part) => part.type === type)?.value ?? '';

export const localeNamed = /* @__PURE__ */ remembered((tag) => {
  if (tag === DEFAULT_LOCALE) return new DateLocale(tag);
  try {
    // Left to itself, `Intl` would replace a language that it lacks with the machine's.
    return new DateLocale(Intl.DateTimeFormat.supportedLocalesOf(tag)[0] ?? DEFAULT_LOCALE);
  } catch {
    fail('bad-locale', `${describe(tag)} is not a language tag`);
  }
});
