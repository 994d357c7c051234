// The numbers, dates and times of an ICU message.
import type {
  DateElement,
  ExtendedNumberFormatOptions,
  NumberElement,
  TimeElement,
} from '@formatjs/icu-messageformat-parser';
import { timestamp } from '../commands/time.js';
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { decimalSource, Exact, toDouble, toExact } from '../number/exact.js';
import { numberOf } from '../number/operands.js';
import { remembered } from '../remembered.js';
import { timestampOf } from '../time/clock.js';
import { offsetText } from '../time/zone.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { supportedLocale } from './options.js';

export const STEPS_PER_FORMAT = 16;

const NUMBER_STYLES = new Map<string, ExtendedNumberFormatOptions>([
  ['integer', { maximumFractionDigits: 0 }],
  ['percent', { style: 'percent' }],
]);
const DATE_STYLES = ['short', 'medium', 'long', 'full'];

function formatters<Options, Formatter>(
  make: (locale: string, options: Options) => Formatter,
): (locale: string, options: Options) => Formatter {
  const known = remembered((key) => {
    const [tag, options] = JSON.parse(key);
    const locale = supportedLocale(tag);
    try {
      return make(locale, options);
    } catch (cause) {
      fail('bad-value', `\\message cannot use one of its formats: ${(cause as Error).message}`, { cause });
    }
  });
  return (locale, options) => {
    spend(STEPS_PER_FORMAT);
    return known(JSON.stringify([locale, options]));
  };
}

const numberFormatter = formatters(
  (locale, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
);
const dateFormatter = formatters(
  (locale, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options),
);

function unknownStyle(name: string, style: string, known: string): never {
  fail('bad-value', `\\message does not know the style "${style}" of {${name}}; use ${known}`);
}

export const numberFor = (name: string, value: unknown): unknown =>
  numberOf(value) ?? wrongType('message', `a number for {${name}}`, value);

function scaled(number: Exact, factor: number): Exact {
  const { units, scale } = toExact(factor);
  return new Exact(BigInt(number.units) * BigInt(units), number.scale + scale);
}

export function formatNumber({ value: name, style }: NumberElement, given: unknown, locale: string): string {
  const value = numberFor(name, given);
  const options =
    typeof style === 'string'
      ? (NUMBER_STYLES.get(style) ?? unknownStyle(name, style, 'integer, percent or a skeleton such as ::currency/EUR'))
      : (style?.parsedOptions ?? {});
  const exact = options.scale ? scaled(toExact(value), options.scale) : toExact(value);
  // `Intl` would write ∞.
  if (!Number.isFinite(toDouble(exact))) fail('out-of-range', `{${name}} is too large for \\message to format`);
  return numberFormatter(locale, options as Intl.NumberFormatOptions).format(decimalSource(exact) as `${number}`);
}

function dateOptions({ value: name, style }: DateElement | TimeElement, part: 'dateStyle' | 'timeStyle'): object {
  if (style && typeof style !== 'string') return style.parsedOptions;
  if (style && !DATE_STYLES.includes(style)) {
    unknownStyle(name, style, `${DATE_STYLES.join(', ')} or a skeleton such as ::yMMMd`);
  }
  return { [part]: style ?? 'medium' };
}

/** The furthest that a `Date` reaches, in milliseconds. */
const LAST_INSTANT = 8.64e15;

/** A timestamp shows in its own zone, as it does for `date`, and never in the machine's. */
export function formatTime(
  element: DateElement | TimeElement,
  part: 'dateStyle' | 'timeStyle',
  value: unknown,
  locale: string,
): string {
  const { milliseconds, zone } =
    timestampOf(kindOf(value) === 'number' ? timestamp(value) : value) ??
    wrongType('message', `a timestamp or ISO 8601 text for {${element.value}}`, value);
  // Not every engine takes an offset as a zone, so its wall clock is shown as if in UTC.
  const timeZone = zone.fixed === undefined ? zone.name : 'UTC';
  const instant = milliseconds + (zone.fixed ?? 0) * 1000;
  if (Math.abs(instant) > LAST_INSTANT) fail('out-of-range', `{${element.value}} is too far off for \\message`);
  const formatter = dateFormatter(locale, { ...dateOptions(element, part), timeZone });
  const text = formatter.format(instant);
  if (!zone.fixed) return text;
  const zoneName = formatter.formatToParts(instant).find(({ type }) => type === 'timeZoneName');
  return zoneName ? text.replace(zoneName.value, `GMT${offsetText(zone.fixed)}`) : text;
}
