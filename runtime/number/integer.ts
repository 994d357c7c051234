import { wrongType } from '../values/expect.js';
import { digitsOf, toDouble, toExact, trailingZeros } from './exact.js';
import { numberOf } from './operands.js';

/** Whether a value whose kind is `number` has no fraction: `2.0` has none. */
export function isWhole(number: unknown): boolean {
  if (typeof number === 'number') return Number.isInteger(number);
  const exact = toExact(number);
  return exact.scale <= 0 || !exact.units || trailingZeros(digitsOf(exact)) >= exact.scale;
}

/** A whole number as a JavaScript number: inexact past 2^53, and infinite past 1e308. */
export function expectInteger(command: string, value: unknown): number {
  if (Number.isInteger(value)) return (value as number) + 0;
  const number = numberOf(value);
  if (number === undefined || !isWhole(number)) wrongType(command, 'a whole number', value);
  return toDouble(toExact(number));
}
