// Python's `%` for one value, on exact decimals.
import { fail } from '../error.js';
import { rescale } from '../math/rounding.js';
import type { Numeric } from '../math/small.js';
import { digitsOf, Exact, toExact } from '../number/exact.js';
import { isWhole } from '../number/integer.js';
import { sliceCodePoints } from '../values/code-points.js';
import { wrongType } from '../values/expect.js';
import { dropFraction, numberOf, textOf, toCount, typeOf } from './operands.js';
import { padding } from './repetition.js';
import { characterOf, codeOf } from './texts.js';

const DIRECTIVE = /%(?:%|([-+0# ]*)(\d*)(\.\d*)?(.?))/gsu;
const DEFAULT_PRECISION = 6;
const MAX_PRECISION = 1000;

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

/** The digits of a number that is rounded to `scale` decimals, without sign or point. */
const roundedDigits = (number: Numeric, scale: number): string =>
  digitsOf(toExact(rescale('Modulo', number, scale, 'HALF_EVEN')));

function fixed(number: Exact, decimals: number): string {
  const digits = roundedDigits(number, decimals).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

function scientific(number: Exact, decimals: number): [mantissa: string, exponent: number] {
  const places = digitsOf(number).length - 1;
  const exponent = number.units ? places - number.scale : 0;
  const mantissa = fixed(new Exact(number.units, places), decimals);
  return mantissa.startsWith('10') ? [`1${mantissa.slice(2)}`, exponent + 1] : [mantissa, exponent];
}

function fractionalBody(number: Exact, { flags, letter, precision = DEFAULT_PRECISION }: Directive): string {
  const significant = letter === 'g' ? Math.max(precision, 1) : precision + 1;
  const [mantissa, exponent] = scientific(number, significant - 1);
  const isFixed = letter === 'f' || (letter === 'g' && exponent >= -4 && exponent < significant);
  const digits = isFixed ? fixed(number, letter === 'f' ? precision : significant - 1 - exponent) : mantissa;
  const shown = flags.includes('#') ? digits : digits.replace(letter === 'g' ? /\.0*$|(?<=\.\d*[1-9])0+$/ : /\.$/, '');
  return isFixed ? shown : `${shown}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

function wholeBody(number: Exact, { letter, precision = 0 }: Directive): string {
  const radix = letter === 'o' ? 8 : /x/i.test(letter) ? 16 : 10;
  const digits = BigInt(roundedDigits(number, 0)).toString(radix).padStart(precision, '0');
  return letter === 'X' ? digits.toUpperCase() : digits;
}

function formatNumber(value: unknown, directive: Directive): string {
  const { flags, width, letter, precision = 0 } = directive;
  if (typeOf(value) !== 'N') wrongType('Modulo', `a number for %${letter}`, value);
  if (precision > MAX_PRECISION) fail('out-of-range', `a number's precision in \\Modulo is at most ${MAX_PRECISION}`);
  const given = numberOf(value);
  const isRadix = 'oxX'.includes(letter);
  if (isRadix && !isWhole(given)) wrongType('Modulo', `a whole number for %${letter}`, value);

  const isFractional = 'efg'.includes(letter);
  const number = toExact(isFractional ? given : dropFraction(given));
  const body = isFractional ? fractionalBody(number, directive) : wholeBody(number, directive);
  const sign = number.units < 0 ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const prefix = isRadix && flags.includes('#') ? `${sign}0${letter}` : sign;
  const isZeroFilled = flags.includes('0') && !flags.includes('-');
  return prefix + (isZeroFilled ? padding(prefix + body, width, '0') : '') + body;
}

function formatValue(value: unknown, directive: Directive): string {
  const { letter, precision = Number.POSITIVE_INFINITY } = directive;
  if (letter === 's') return sliceCodePoints(textOf('Modulo', value), 0, precision);
  if (letter !== 'c') return formatNumber(value, directive);
  const isCode = typeOf(value) === 'N' && isWhole(numberOf(value));
  return characterOf('Modulo', isCode ? toCount(numberOf(value)) : codeOf('Modulo', value));
}

export function formatPercent(format: string, value: unknown): string {
  let count = 0;
  const text = format.replace(DIRECTIVE, (whole, flags: string, width: string, precision = '', letter: string) => {
    if (whole === '%%') return '%';
    if (!/[scdioxXefg]/.test(letter)) fail('bad-value', `\\Modulo knows no directive "${whole}"; write %% for a %`);
    if (++count > 1) return '';
    const directive = {
      flags,
      width: Number(width),
      letter,
      precision: precision ? Number(precision.slice(1)) : undefined,
    };
    const shown = formatValue(value, directive);
    return flags.includes('-') ? shown + padding(shown, directive.width) : padding(shown, directive.width) + shown;
  });
  return count === 1 ? text : fail('bad-value', `\\Modulo fills exactly one directive, such as %s, but found ${count}`);
}
