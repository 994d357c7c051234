// `format` for any number, by asking `Intl` each time.
import { fail } from '../error.js';
import { remembered } from '../remembered.js';
import { decimalSource, digitsOf, type Exact } from './exact.js';
import type { RoundingMode } from './rounding-mode.js';

export const DEFAULT_LOCALE = 'en-US';
/** The most that every engine's `Intl` takes. */
const INTL_DECIMALS = 20;
/** `Intl` writes ∞ for what a double cannot hold. */
const MAX_WHOLE_DIGITS = 308;
const MAX_DECIMALS = 1000;

const INTL_MODES = {
  HALF_EVEN: 'halfEven',
  HALF_UP: 'halfExpand',
  HALF_DOWN: 'halfTrunc',
  UP: 'expand',
  DOWN: 'trunc',
  CEILING: 'ceil',
  FLOOR: 'floor',
} as const;

export function makeFormatter(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    // The second locale keeps an unknown one from falling back to the machine's.
    return new Intl.NumberFormat([locale, DEFAULT_LOCALE], { ...options, signDisplay: 'negative' });
  } catch (cause) {
    const currency = options.currency === undefined ? '' : ` with the currency "${options.currency}"`;
    fail('bad-locale', `cannot format for the locale "${locale}"${currency}`, { cause });
  }
}

/** The key is a count of decimals, then a locale. */
const plainFormatter = /* @__PURE__ */ remembered((key) => {
  const [count, ...locale] = key.split(' ');
  return makeFormatter(locale.join(' '), { minimumFractionDigits: +count, maximumFractionDigits: +count });
});

/** The key is a rounding mode, a currency and a locale, on a line each. */
const moneyFormatter = /* @__PURE__ */ remembered((key) => {
  const [mode, currency, ...locale] = key.split('\n');
  const roundingMode = INTL_MODES[mode as keyof typeof INTL_MODES];
  return makeFormatter(locale.join('\n'), { style: 'currency', currency, roundingMode });
});

const withDecimals = (locale: string, count: number): Intl.NumberFormat => plainFormatter(`${count} ${locale}`);

const sourceOf = (exact: Exact): `${number}` => decimalSource(exact) as `${number}`;

function formatMoney(exact: Exact, locale: string, currency: string, mode: RoundingMode): string {
  if (mode !== 'UNNECESSARY') return moneyFormatter(`${mode}\n${currency}\n${locale}`).format(sourceOf(exact));
  const text = formatMoney(exact, locale, currency, 'UP');
  if (text === formatMoney(exact, locale, currency, 'DOWN')) return text;
  fail('rounding-needed', `${exact} has more decimals than ${currency}`);
}

/** Has `Intl` lay out a stand-in with one decimal, then puts the real ones in its place, in the locale's digits. */
function formatLongFraction(exact: Exact, locale: string): string {
  if (exact.scale > MAX_DECIMALS) fail('out-of-range', `\\format writes at most ${MAX_DECIMALS} decimals`);
  const digits = digitsOf(exact).padStart(exact.scale + 1, '0');
  const standIn = `${exact.units < 0 ? '-' : ''}${digits.slice(0, -exact.scale)}.1` as `${number}`;
  const fraction = digits.slice(-exact.scale).replace(/\d/g, (digit) => withDecimals(locale, 0).format(Number(digit)));
  return withDecimals(locale, 1)
    .formatToParts(standIn)
    .map((part) => (part.type === 'fraction' ? fraction : part.value))
    .join('');
}

/** A number with all its decimals, or an amount with those of its currency. */
export function formatByIntl(exact: Exact, locale: string, currency: string | undefined, mode: RoundingMode): string {
  if (exact.units && digitsOf(exact).length - exact.scale > MAX_WHOLE_DIGITS) {
    fail('out-of-range', `\\format writes at most ${MAX_WHOLE_DIGITS} digits before the point`);
  }
  if (currency !== undefined) return formatMoney(exact, locale, currency, mode);
  if (exact.scale > INTL_DECIMALS) return formatLongFraction(exact, locale);
  return withDecimals(locale, Math.max(exact.scale, 0)).format(sourceOf(exact));
}
