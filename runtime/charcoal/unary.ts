import { addNumbers, divide, multiply, negate, subtract } from '../math/arithmetic.js';
import type { Numeric } from '../math/small.js';
import { isWhole } from '../number/integer.js';
import { wrongType } from '../values/expect.js';
import { numberOf, readNumeric, readWhole, tidy, typeOf } from './operands.js';
import { overEach, overEachValue } from './vectorise.js';

const calculate = (command: string, x: unknown, apply: (number: Numeric) => Numeric): unknown =>
  overEachValue(x, (item) => tidy(apply(readNumeric(command, item))));

export const Incremented = (x: unknown): unknown => calculate('Incremented', x, (number) => addNumbers(number, 1));

export const Decremented = (x: unknown): unknown => calculate('Decremented', x, (number) => subtract(number, 1));

export const Doubled = (x: unknown): unknown => calculate('Doubled', x, (number) => multiply(number, 2));

export const Halved = (x: unknown): unknown => calculate('Halved', x, (number) => divide(number, 2));

export const Negate = (x: unknown): unknown => overEach(x, (item) => tidy(negate(readNumeric('Negate', item))));

export function BitwiseNot(x: unknown): Numeric {
  if (typeOf(x) === 'N' && !isWhole(numberOf(x))) wrongType('BitwiseNot', 'a whole number', x);
  return subtract(-1, readWhole('BitwiseNot', x));
}
