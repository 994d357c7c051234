import { fail } from '../error.js';
import { current } from '../render.js';
import { DEFAULT_LOCALE } from '../time/locale.js';
import { describe, expectText, wrongType } from '../values/expect.js';
import { isNil } from '../values/kind.js';

/** An option that is off unless it is given as true. */
export function isOn(command: string, option: string, value: unknown): boolean {
  if (typeof value !== 'boolean' && !isNil(value)) wrongType(command, `true or false for ${option}:`, value);
  return value === true;
}

/** The tag in a `locale:` option, or else the render's. */
export const localeOf = (command: string, option: unknown): string =>
  expectText(command, isNil(option) ? current.options?.locale || DEFAULT_LOCALE : option);

/** A tag for `Intl`, which by itself would replace a language that it lacks with the machine's. */
export function supportedLocale(tag: string): string {
  try {
    return Intl.PluralRules.supportedLocalesOf(tag)[0] ?? DEFAULT_LOCALE;
  } catch {
    fail('bad-locale', `${describe(tag)} is not a language tag`);
  }
}
