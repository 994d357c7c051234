import { fail } from '../error.js';
import { spend } from '../limits.js';
import { KIND } from '../values/kind.js';
import { displayNumber, numberText } from '../values/number-text.js';

/** Keeps every exponent exact in a double, and within what decimal.js takes. */
const MAX_SCALE = 1e15;

/** The powers of ten that leave room for a safe integer's digits. */
export const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const CENTS = /* @__PURE__ */ Array.from({ length: 100 }, (_, cents) => (cents < 10 ? '.0' : '.') + cents);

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
    if (typeof units !== 'number' || scale < 1 || scale >= POWERS.length) return numberText(decimalSource(this));
    const size = Math.abs(units);
    const power = POWERS[scale];
    const whole = Math.floor(size / power);
    const fraction = size - whole * power;
    const text = displayNumber(whole) + (scale === 2 ? CENTS[fraction] : '.' + `${power + fraction}`.slice(1));
    return units < 0 ? '-' + text : text;
  }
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

export function fromUnits(units: bigint, scale: number): Exact {
  if (Math.abs(scale) > MAX_SCALE) fail('out-of-range', `a number's exponent must be within ±${MAX_SCALE}`);
  const small = Number(units);
  return new Exact(Number.isSafeInteger(small) ? small : units, scale + 0);
}

const DECIMAL = /^([+-]?)(?:(0x[\da-f]+)|(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?)$/i;

function parse(text: string): Exact {
  const match = DECIMAL.exec(text) ?? fail('bad-number', `${JSON.stringify(text.slice(0, 40))} is not a number`);
  const [, sign, hex, whole, fraction = '', exponent = 0] = match;
  payForDigits(text.length);
  const size = BigInt(hex ?? whole + fraction);
  return fromUnits(sign === '-' ? -size : size, fraction.length - Number(exponent));
}

/** Reads `-1.50`, `0x1F` or `15e-1`: as a JavaScript number if that has the same digits and scale. */
export function decimal(text: string): number | Exact {
  const plain = Number(text);
  if (Number.isFinite(plain) && `${plain}` === text) return plain;
  const exact = parse(text);
  const nearest = toDouble(exact);
  return Number.isFinite(nearest) && decimalSource(parse(`${nearest}`)) === decimalSource(exact) ? nearest : exact;
}

/** Any value whose kind is `number`. NaN and the infinities fail. */
export function toExact(number: unknown): Exact {
  if (number instanceof Exact) return number;
  if (typeof number === 'number') {
    if (Number.isSafeInteger(number)) return new Exact(number + 0, 0);
    // No two decimals of 15 digits share a double, so the first that gives this one is what `String` would show.
    for (let scale = 1; scale < POWERS.length; scale++) {
      const units = Math.round(number * POWERS[scale]);
      if (units / POWERS[scale] === number && Math.abs(units) < 1e15) return new Exact(units, scale);
    }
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
