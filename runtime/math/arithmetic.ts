import { compareNumbers } from '../number/compare.js';
import { decimal, POWERS } from '../number/exact.js';
import { expectList, wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { wideQuotient } from './decimal-js.js';
import { isSafe, NOT_SMALL, type Numeric, scaleOf, simplest, small, unitsOf } from './small.js';
import { expectNumber, expectNumbers, opposite, toPrecision, wideProduct, wideSum } from './wide.js';

/** `a + sign × b`, or undefined where that needs the general tier. */
export function smallSum(a: unknown, b: unknown, sign: 1 | -1): Numeric | undefined {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left === NOT_SMALL || right === NOT_SMALL) return undefined;
  const scale = Math.max(left, right);
  const x = unitsOf(a, left) * POWERS[scale - left];
  const y = unitsOf(b, right) * POWERS[scale - right];
  return isSafe(Math.abs(x) + Math.abs(y)) ? small(x + sign * y, scale) : undefined;
}

export const addNumbers = (a: unknown, b: unknown): Numeric =>
  smallSum(a, b, 1) ?? simplest(wideSum(...expectNumbers('+', a, b)));

export const subtract = (a: unknown, b: unknown): Numeric => smallSum(a, b, -1) ?? subtractWide(a, b);

function subtractWide(a: unknown, b: unknown): Numeric {
  const [x, y] = expectNumbers('-', a, b);
  return simplest(wideSum(x, opposite(y)));
}

export function multiply(a: unknown, b: unknown): Numeric {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left !== NOT_SMALL && right !== NOT_SMALL) {
    const units = unitsOf(a, left) * unitsOf(b, right);
    if (isSafe(units)) return small(units, left + right);
  }
  return multiplyWide(a, b);
}

const multiplyWide = (a: unknown, b: unknown): Numeric => simplest(wideProduct(...expectNumbers('*', a, b)));

export function divide(a: unknown, b: unknown): Numeric {
  const left = scaleOf(a);
  const right = scaleOf(b);
  if (left !== NOT_SMALL && right !== NOT_SMALL) {
    const divisor = unitsOf(b, right);
    for (let units = unitsOf(a, left), scale = left - right; divisor && isSafe(units); units *= 10, scale++) {
      if (units % divisor === 0) return small(units / divisor, scale);
    }
  }
  return simplest(wideQuotient(...expectNumbers('/', a, b)));
}

export const negate = (value: unknown): Numeric =>
  smallSum(0, value, -1) ?? simplest(toPrecision(opposite(expectNumber('negate', value))));

export function abs(value: unknown): Numeric {
  const exact = expectNumber('abs', value);
  return simplest(toPrecision(exact.units < 0 ? opposite(exact) : exact));
}

function order(command: string, a: unknown, b: unknown): number {
  if (kindOf(a) !== 'number' || kindOf(b) !== 'number') wrongType(command, 'two numbers', a, b);
  return compareNumbers(a, b);
}

export const min = (a: unknown, b: unknown): unknown => (order('min', a, b) <= 0 ? a : b);

export const max = (a: unknown, b: unknown): unknown => (order('max', a, b) >= 0 ? a : b);

export function sum(numbers: unknown): Numeric {
  let total: Numeric = 0;
  for (const element of expectList('sum', numbers)) {
    if (kindOf(element) !== 'number') wrongType('sum', 'a number as each element', element);
    total = addNumbers(total, element);
  }
  return total;
}

/** A number, or the one that a text spells. */
export function readNumber(command: string, value: unknown): Numeric {
  const kind = kindOf(value);
  if (kind === 'text') return decimal(`${value}`);
  if (kind !== 'number') wrongType(command, 'a number or text', value);
  return Number.isFinite(value) ? (value as number) : expectNumber(command, value);
}

export const toNumber = (value: unknown): Numeric => readNumber('number', value);
