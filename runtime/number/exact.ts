import { fail } from '../error.js';
import { spend } from '../limits.js';
import { KIND } from '../values/kind.js';
import { displayNumber, numberText } from '../values/number-text.js';

/** Keeps every exponent exact in a double, and within what decimal.js takes. */
const MAX_SCALE = 1e15;

/** The powers of ten that leave room for a safe integer's digits. */
export const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const WIDE_POWERS: bigint[] = [];

/** Raising takes longer than the calculation that needs the power, so the usual ones are kept. */
export function tenTo(exponent: number): bigint {
  if (exponent > 100) return 10n ** BigInt(exponent);
  WIDE_POWERS[exponent] ??= 10n ** BigInt(exponent);
  return WIDE_POWERS[exponent];
}

const TENTHS = /* @__PURE__ */ Array.from({ length: 10 }, (_, tenths) => '.' + tenths);
const CENTS = /* @__PURE__ */ Array.from({ length: 100 }, (_, cents) => (cents < 10 ? '.0' : '.') + cents);

/** The point and `scale` digits after it. */
export const fractionText = (fraction: number, scale: number): string =>
  scale === 2
    ? CENTS[fraction]
    : scale === 1
      ? TENTHS[fraction]
      : '.' + displayNumber(POWERS[scale] + fraction).slice(1);

/** The decimal `units × 10^-scale`. Unlike a JavaScript number it keeps trailing zeros, and any count of digits. */
export class Exact {
  /** A JavaScript number whenever it is a safe integer, and never -0. */
  declare readonly units: number | bigint;
  declare readonly scale: number;

  // Declared fields would start as undefined, which slows every later read.
  constructor(units: number | bigint, scale: number) {
    this.units = units;
    this.scale = scale;
  }

  get [KIND](): 'number' {
    return 'number';
  }

  toString(): string {
    const { units, scale } = this;
    if (typeof units !== 'number' || scale < 1 || scale >= POWERS.length) return longText(this);
    const size = Math.abs(units);
    const power = POWERS[scale];
    const whole = Math.floor(size / power);
    const text = displayNumber(whole) + fractionText(size - whole * power, scale);
    return units < 0 ? '-' + text : text;
  }
}

function longText(exact: Exact): string {
  const { units, scale } = exact;
  if (scale < 1 || scale > 99) return numberText(decimalSource(exact));
  const digits = digitsOf(exact);
  const point = digits.length - scale;
  if (point > 99) return numberText(decimalSource(exact));
  const text = point > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : `0.${digits.padStart(scale, '0')}`;
  return units < 0 ? '-' + text : text;
}

/** Converting between digits and a `bigint` takes more than linear time. */
const payForDigits = (count: number): void => spend((count * Math.sqrt(count)) / 32);

export function unitsText(units: number | bigint): string {
  const text = `${units}`;
  if (typeof units === 'bigint') payForDigits(text.length);
  return text;
}

/** Text that `decimal` reads back with the same units and scale. */
export const decimalSource = ({ units, scale }: Exact): string => unitsText(units) + (scale ? `e${-scale}` : '');

const LARGEST_SAFE = 9_007_199_254_740_991n;

export function fromUnits(units: bigint, scale: number): Exact {
  if (Math.abs(scale) > MAX_SCALE) fail('out-of-range', `a number's exponent must be within ±${MAX_SCALE}`);
  return new Exact(units <= LARGEST_SAFE && units >= -LARGEST_SAFE ? Number(units) : units, scale + 0);
}

const DECIMAL = /^([+-]?)(?:(0x[\da-f]+)|(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?)$/i;

function parse(text: string): Exact {
  const match = DECIMAL.exec(text) ?? fail('bad-number', `${JSON.stringify(text.slice(0, 40))} is not a number`);
  const [, sign, hex, whole, fraction = '', exponent = 0] = match;
  payForDigits(text.length);
  const size = BigInt(hex ?? whole + fraction);
  return fromUnits(sign === '-' ? -size : size, fraction.length - Number(exponent));
}

/** How far the point's code is from zero's. */
const POINT = -2;

/** Up to 15 digits, with or without a point, as a price in a form or a database's decimal column has. */
function shortDecimal(text: string): number | Exact | undefined {
  const { length } = text;
  const start = text[0] === '-' ? 1 : 0;
  if (length > 15 + start || length === start) return undefined;
  let units = 0;
  let scale = 0;
  for (let index = start; index < length; index++) {
    const digit = String.prototype.charCodeAt.call(text, index) - 48;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (digit === POINT && !scale && index < length - 1) scale = length - 1 - index;
    else return undefined;
  }
  const signed = start ? 0 - units : units;
  return scale && text.endsWith('0') ? new Exact(signed, scale) : signed / POWERS[scale];
}

/** Reads `-1.50`, `0x1F` or `15e-1`: as a JavaScript number if that has the same digits and scale. */
export const decimal = (text: string): number | Exact => shortDecimal(text) ?? anyDecimal(text);

function anyDecimal(text: string): number | Exact {
  const plain = Number(text);
  if (Number.isFinite(plain) && `${plain}` === text) return plain;
  const exact = parse(text);
  const nearest = toDouble(exact);
  return Number.isFinite(nearest) && decimalSource(parse(`${nearest}`)) === decimalSource(exact) ? nearest : exact;
}

/** How many decimals a double with a fraction shows, if it has at most 15 digits; else 0. */
export function shortScale(number: number): number {
  // No two decimals of 15 digits share a double, so the first that gives this one is what `String` would show.
  for (let scale = 1; scale < POWERS.length; scale++) {
    const units = Math.floor(number * POWERS[scale] + 0.5);
    if (!(Math.abs(units) < 1e15)) break;
    if (units / POWERS[scale] === number) return scale;
  }
  return 0;
}

/** Any value whose kind is `number`. NaN and the infinities fail. */
export function toExact(number: unknown): Exact {
  if (number instanceof Exact) return number;
  if (typeof number === 'number') {
    if (Number.isSafeInteger(number)) return new Exact(number + 0, 0);
    const scale = shortScale(number);
    if (scale) return new Exact(Math.round(number * POWERS[scale]), scale);
  }
  if (typeof number === 'bigint') return fromUnits(number, 0);
  const foreign = number as Exact;
  return foreign[KIND] ? new Exact(foreign.units, foreign.scale) : parse(`${number}`);
}

/** The nearest JavaScript number, which may be infinite. */
export const toDouble = (exact: Exact): number => Number(decimalSource(exact));

/** The digits of the units, without a sign. */
export const digitsOf = ({ units }: Exact): string => unitsText(units < 0 ? -units : units);

export const signOf = ({ units }: Exact): number => (units > 0 ? 1 : units < 0 ? -1 : 0);

export function trailingZeros(digits: string): number {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.length - end;
}
