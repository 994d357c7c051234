import { fail } from '../error.js';
import { remembered } from '../remembered.js';
import { describe } from '../values/expect.js';
import { DAY, epochDayOf, type WeekRules } from './calendar.js';

export const DEFAULT_LOCALE = 'en-US';

type Width = 'short' | 'long' | 'narrow';
type Options = Intl.DateTimeFormatOptions;

/** Up to three letters ask for the short name, four for the long and five for the narrow. */
const widthOf = (count: number): Width => (count < 4 ? 'short' : count === 4 ? 'long' : 'narrow');

const HOUR = 3_600_000;

/** The words that a locale has for dates. Each list is asked of `Intl` once, when it is first needed. */
export class DateLocale {
  private readonly lists: Record<string, string[][]> = {};
  private rules: WeekRules | undefined;

  constructor(readonly tag: string) {}

  /** `alone` asks for the form that stands without a day, which some languages inflect differently. */
  month(month: number, count: number, alone: boolean): string {
    return this.list(alone ? 'L' : 'M', count, (width) => {
      const instants = Array.from({ length: 12 }, (_, index) => Date.UTC(2001, index, 1));
      const format = this.format({ month: width });
      const inDate = alone ? [] : this.parts('month', { month: width, day: 'numeric' }, instants);
      // Where a date shows the month as a number, its name is the one that stands alone.
      return instants.map((instant, index) =>
        /^\D/.test(inDate[index] ?? '') ? inDate[index] : format.format(instant),
      );
    })[month - 1];
  }

  weekday(weekday: number, count: number, alone: boolean): string {
    return this.list(alone ? 'c' : 'E', count, (width) => {
      const fromMonday = Array.from({ length: 7 }, (_, index) => (index + 4) * DAY);
      return this.parts('weekday', { weekday: width, ...(!alone && { month: 'long', day: 'numeric' }) }, fromMonday);
    })[weekday - 1];
  }

  era(year: number, count: number): string {
    const make = (era: Width) => this.parts('era', { era, year: 'numeric' }, [epochDayOf(-1, 1, 1) * DAY, 0]);
    return this.list('G', count, make)[year > 0 ? 1 : 0];
  }

  halfOfDay(hour: number): string {
    const make = () => this.parts('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }, [0, 12 * HOUR]);
    return this.list('a', 1, make)[hour < 12 ? 0 : 1];
  }

  /** Such as `in the morning`. Only the first minute of its hour is noon or midnight. */
  periodOfDay(hour: number, minute: number, count: number): string {
    return this.list('B', count, (dayPeriod) => {
      const halfHours = Array.from({ length: 48 }, (_, index) => (index * HOUR) / 2);
      const names = this.parts(
        'dayPeriod',
        { dayPeriod, hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
        halfHours,
      );
      if (!/^en\b/.test(this.tag)) return names;
      // `Intl` never says midnight, and its versions differ on whether the English night lasts until six.
      return names.fill(names[47], 1, 12).with(0, dayPeriod === 'narrow' ? 'mi' : 'midnight');
    })[hour * 2 + (minute ? 1 : 0)];
  }

  get weekRules(): WeekRules {
    if (this.rules) return this.rules;
    const locale: { weekInfo?: Partial<WeekRules>; getWeekInfo?(): Partial<WeekRules> } = new Intl.Locale(this.tag);
    // Engines differ in what they tell: those that leave something out get the rule of the US or of ISO 8601.
    const info = locale.getWeekInfo?.() ?? locale.weekInfo;
    const firstDay = info?.firstDay ?? (/^en(-US)?$/.test(this.tag) ? 7 : 1);
    this.rules = { firstDay, minimalDays: info?.minimalDays ?? (firstDay === 1 ? 4 : 1) };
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

  private list(letter: string, count: number, make: (width: Width) => string[]): string[] {
    this.lists[letter] ??= [];
    this.lists[letter][count] ??= make(widthOf(count));
    return this.lists[letter][count];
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
