// How values with a text or JSON of their own are put in order. By text alone, a big.js 10 would come before 9, and a
// Day.js Friday before a Monday.
import { decimal } from '../number/exact.js';
import { asText, scalarOf } from './conversions.js';
import { kindOf, shapeOf } from './kind.js';

/** Strict, so that a hexadecimal id is not taken for a number with an exponent. */
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d{1,9})?$/i;
const INSTANT = /^(\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?)(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)(?:\[.*\])?$/;

/** Not `parseTimestamp`, which would bring time zones into every template that compares. */
export function instantIn(text: string): Date | undefined {
  const [, clock, fraction = '', offset] = INSTANT.exec(text) ?? [];
  const seconds = Date.parse(clock + offset);
  if (!clock || Number.isNaN(seconds)) return undefined;
  const nanos = +fraction.padEnd(9, '0');
  return Object.assign(new Date(seconds + Math.floor(nanos / 1e6)), { nanosOfMilli: nanos % 1e6 });
}

/** The number or timestamp that an object stands for, if it is one. */
export function quantityOf(object: unknown): unknown {
  const scalar = scalarOf(object);
  const kind = kindOf(scalar);
  if (kind === 'number' || kind === 'timestamp') return scalar;
  if (kind !== 'text') return undefined;
  return DECIMAL.test(`${scalar}`) ? decimal(`${scalar}`) : instantIn(`${scalar}`);
}

/** The index of the first value of another kind than those before it, or -1. */
export function indexOfStray(values: readonly unknown[]): number {
  const kind = kindOf(values[0]);
  return values.findIndex((value) => kindOf(value) !== kind);
}

/** Values to put in order. Objects go by what they stand for if all are then numbers or all timestamps, else by text. */
export function orderable(values: readonly unknown[]): readonly unknown[] {
  if (!values.some((value) => shapeOf(value) === 'object')) return values;
  const quantities = values.map((value) => (shapeOf(value) === 'object' ? quantityOf(value) : value));
  if (quantities[0] !== undefined && indexOfStray(quantities) < 0) return quantities;
  // Beside a text, a time goes by its ISO form.
  return values.map((value, index) => (kindOf(quantities[index]) === 'timestamp' ? scalarOf(value) : asText(value)));
}
