import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { quantityOf } from '../values/order.js';
import { Exact, toExact } from './exact.js';

/** A number, or the one that an object stands for, as a big.js value does. Undefined for any other value. */
export function numberOf(value: unknown): unknown {
  if (typeof value === 'number' || value instanceof Exact) return value;
  const quantity = kindOf(value) === 'object' ? quantityOf(value) : value;
  return kindOf(quantity) === 'number' ? quantity : undefined;
}

export const expectNumber = (command: string, value: unknown): Exact =>
  toExact(numberOf(value) ?? wrongType(command, 'a number', value));

export function expectNumbers(command: string, a: unknown, b: unknown): [Exact, Exact] {
  const x = numberOf(a);
  const y = numberOf(b);
  return x === undefined || y === undefined ? wrongType(command, 'two numbers', a, b) : [toExact(x), toExact(y)];
}
