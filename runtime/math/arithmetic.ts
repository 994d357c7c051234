// Arithmetic that works out every digit at once.
import { compareNumbers } from '../number/compare.js';
import { decimal } from '../number/exact.js';
import { expectNumber, expectNumbers, numberOf } from '../number/operands.js';
import { NOT_SMALL, scaleOf, unitsOf } from '../number/units.js';
import { scalarOf } from '../values/conversions.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { type Numeric, simplest, small, smallProduct, smallQuotient, smallSum } from './small.js';
import { opposite, toPrecision, wideProduct, wideQuotient, wideSum } from './wide.js';

export const addNumbers = (a: unknown, b: unknown): Numeric =>
  smallSum(a, b, 1) ?? simplest(wideSum(...expectNumbers('+', a, b)));

export const subtract = (a: unknown, b: unknown): Numeric => smallSum(a, b, -1) ?? subtractWide(a, b);

function subtractWide(a: unknown, b: unknown): Numeric {
  const [x, y] = expectNumbers('-', a, b);
  return simplest(wideSum(x, opposite(y)));
}

export const multiply = (a: unknown, b: unknown): Numeric =>
  smallProduct(a, b) ?? simplest(wideProduct(...expectNumbers('*', a, b)));

export const divide = (a: unknown, b: unknown): Numeric =>
  smallQuotient(a, b) ?? simplest(wideQuotient(...expectNumbers('/', a, b)));

export const negate = (value: unknown): Numeric =>
  smallSum(0, value, -1) ?? simplest(toPrecision(opposite(expectNumber('negate', value))));

export function abs(value: unknown): Numeric {
  const scale = scaleOf(value);
  if (scale !== NOT_SMALL) return small(Math.abs(unitsOf(value, scale)), scale);
  const exact = expectNumber('abs', value);
  return simplest(toPrecision(exact.units < 0 ? opposite(exact) : exact));
}

/** The first operand if their order, times `sign`, is not negative. */
function chosen(command: string, a: unknown, b: unknown, sign: 1 | -1): unknown {
  const x = numberOf(a);
  const y = numberOf(b);
  if (x === undefined || y === undefined) wrongType(command, 'two numbers', a, b);
  return compareNumbers(x, y) * sign >= 0 ? x : y;
}

export const min = (a: unknown, b: unknown): unknown => chosen('min', a, b, -1);

export const max = (a: unknown, b: unknown): unknown => chosen('max', a, b, 1);

/** A number, or the one that a text or an object's own JSON or text spells. */
export function readNumber(command: string, value: unknown): Numeric {
  if (typeof value === 'string') return decimal(value);
  const scalar = scalarOf(value);
  const kind = kindOf(scalar);
  if (kind === 'text') return decimal(`${scalar}`);
  if (kind !== 'number') wrongType(command, 'a number or text', value);
  return Number.isFinite(scalar) ? (scalar as number) : expectNumber(command, scalar);
}

export const toNumber = (value: unknown): Numeric => readNumber('number', value);
