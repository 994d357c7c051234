import { spend } from '../limits.js';
import { digitsOf, toExact } from '../number/exact.js';
import { numberOf } from '../number/operands.js';
import { remembered } from '../remembered.js';
import { expectText, wrongType } from '../values/expect.js';
import { localeOf, supportedLocale } from './options.js';

/** No language's rule looks at more of a number's last digits, or of its decimals, and a double holds them all. */
const DECIDING_DIGITS = 7;
const COUNTS_KEPT = 1000;
const STEPS_PER_CATEGORY = 4;

/** A number of the same category that `Intl` can take, and how many decimals it shows. */
function standInFor(number: unknown): [standIn: number, decimals: number] {
  const exact = toExact(number);
  const decimals = Math.min(Math.max(exact.scale, 0), DECIDING_DIGITS);
  const digits = digitsOf(exact) + '0'.repeat(Math.min(Math.max(-exact.scale, 0), DECIDING_DIGITS + 1));
  const point = Math.max(digits.length - Math.max(exact.scale, 0), 0);
  const whole = digits.slice(0, point);
  const leading = /[1-9]/.test(whole.slice(0, -DECIDING_DIGITS)) ? '1' : '0';
  const fraction = digits.slice(point).slice(-decimals).padStart(decimals, '0');
  return [Number(`${leading}${whole.slice(-DECIDING_DIGITS)}.${fraction}`), decimals];
}

/** The plural categories of one locale. `Intl` is slow to answer, so those of small counts are kept. */
class Categories {
  readonly #rules: Intl.PluralRules[] = [];
  readonly #ofCounts = new Array<string | undefined>(COUNTS_KEPT).fill(undefined);

  constructor(
    private readonly locale: string,
    private readonly type: Intl.PluralRuleType,
  ) {}

  /** It goes by the digits that show: in English, 1 is `one` and 1.0 is `other`. */
  of(number: unknown): string {
    spend(STEPS_PER_CATEGORY);
    if (!Number.isSafeInteger(number)) return this.#select(...standInFor(number));
    const count = Math.abs(number as number);
    if (count >= COUNTS_KEPT) return this.#select(count, 0);
    this.#ofCounts[count] ??= this.#select(count, 0);
    return this.#ofCounts[count];
  }

  #select(number: number, decimals: number): string {
    this.#rules[decimals] ??= new Intl.PluralRules(this.locale, { type: this.type, minimumFractionDigits: decimals });
    return this.#rules[decimals].select(number);
  }
}

export const cardinalsIn = /* @__PURE__ */ remembered((tag) => new Categories(supportedLocale(tag), 'cardinal'));
export const ordinalsIn = /* @__PURE__ */ remembered((tag) => new Categories(supportedLocale(tag), 'ordinal'));

export function plural(one: unknown, other: unknown, given: unknown, locale?: unknown): unknown {
  const number = numberOf(given) ?? wrongType('plural', 'a number', given);
  expectText('plural', one);
  expectText('plural', other);
  return cardinalsIn(localeOf('plural', locale)).of(number) === 'one' ? one : other;
}
