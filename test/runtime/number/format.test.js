import { template } from 'backslashc';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { divide } from '../../../lib/runtime/math/index.js';
import { toExact } from '../../../lib/runtime/number/exact.js';
import { format } from '../../../lib/runtime/number/format.js';
import { formatByIntl } from '../../../lib/runtime/number/intl.js';
import { layoutOf } from '../../../lib/runtime/number/layout.js';
import { check } from '../../support/fuzz.js';
import { modes, numbers, outcome } from '../../support/numbers.js';

const render = (source, data, options, settings) => template(source, { escape: 'none', ...settings })(data, options);
const failure = (code) => expect.objectContaining({ name: 'BackslashError', code });

describe('format', () => {
  test.each([
    ['\\/ -4000 3 | format', {}, '-1,333.333333333333333333333333333333'],
    ['\\/ -1 \\^ 10 25 | format locale: de', {}, '-0,0000000000000000000000001'],
    ['\\lit 1234.50 | format', { locale: 'de' }, '1.234,50'],
    ['\\lit 1234.5 | format locale: zz', { locale: 'de' }, '1,234.5'],
    ['\\lit 0.125 | format currency: USD', {}, '$0.12'],
    ['\\lit -0.001 | format currency: USD', {}, '$0.00'],
  ])('%s with %j is %s', (source, options, output) => expect(render(source, {}, options)).toBe(output));

  test('a currency follows the rounding setting', () => {
    expect(render('\\x | format currency: USD', { x: 0.125 }, {}, { rounding: 'HALF_UP' })).toBe('$0.13');
  });

  test.each(['locale', 'currency'])('a malformed %s is an error', (option) => {
    expect(() => render(`\\lit 1 | format ${option}: \\x`, { x: 'no such' })).toThrow(failure('bad-locale'));
  });
});

describe('a learnt layout', () => {
  const LOCALES = `en-US en-IN en-ZA de de-AT de-CH fr fr-CH fr-CA es es-MX pt-PT pt-BR it nl pl ru uk bg hu sv nb fi et
    tr he ar ar-EG ar-MA fa ur hi bn mr ne my th ja ko zh ee kea ff-Adlm ccp zh-u-nu-hanidec en-u-cf-account`.split(
    /\s+/,
  );
  const CURRENCIES = [undefined, ...'USD EUR JPY CHF INR KWD CLF CVE xyz'.split(' ')];

  test.each(LOCALES)('writes what Intl does in %s', (locale) => {
    const quotients = fc.tuple(fc.integer(), fc.integer({ min: 1, max: 99 })).map(([a, b]) => divide(a, b));
    const property = (number, currency, mode) => {
      const text = outcome(() => format(number, locale, currency, mode));
      expect(text).toBe(outcome(() => formatByIntl(toExact(number), locale, currency, mode)));
    };
    check(fc.property(fc.oneof(numbers, numbers, quotients), fc.constantFrom(...CURRENCIES), modes, property), 120);
  });

  test('exists for each of those locales', () => {
    const lacking = LOCALES.filter(
      (tag) => !layoutOf(new Intl.NumberFormat(tag, { style: 'currency', currency: 'EUR' })),
    );
    expect(lacking).toEqual([]);
  });

  test('is refused for a formatter with other rules', () => {
    expect(layoutOf(new Intl.NumberFormat('en', { notation: 'compact' }))).toBe(null);
  });
});
