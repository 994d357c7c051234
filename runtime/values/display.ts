import { fail } from '../error.js';
import { current } from '../render.js';
import { instanceText } from './conversions.js';
import { dateText } from './date-text.js';
import { takeAll } from './iterables.js';
import { failAsync, isMap, iterates, KIND, shapeOf } from './kind.js';
import { displayNumber, layOut } from './number-text.js';

/** A value's display form, before any escaping. */
export const display = (value: unknown): string =>
  typeof value === 'string' ? value : typeof value === 'number' ? displayNumber(value) : show(value, []);

/** The containers around `value`, with `value` added. Fails if it is among them. */
export function descend(around: readonly unknown[], value: unknown): unknown[] {
  if (around.includes(value)) fail('cyclic-data', 'data contains itself');
  return [...around, value];
}

/** The display form of what a command gave as a number, or of nil. It needs no escaping in text or an attribute. */
export function inDigits(number: unknown): string {
  if (typeof number === 'number') return displayNumber(number);
  return (number as { [KIND]?: string } | undefined)?.[KIND] ? (number as object).toString() : display(number);
}

function show(value: unknown, around: readonly unknown[]): string {
  const shape = shapeOf(value);
  if (shape === 'sequence' || shape === 'object') {
    const text = shape === 'object' && instanceText(value as object);
    if (typeof text === 'string') return show(text, around);
    const path = descend(around, value);
    return iterates(value)
      ? `[${Array.from(shape === 'object' ? takeAll(value) : value, (element) => show(element, path)).join(', ')}]`
      : (value as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]
        ? failAsync()
        : `{${Array.from(isMap(value) ? (value as Map<unknown, unknown>) : Object.entries(value as object), ([key, field]) => `"${display(key)}": ${show(field, path)}`).join(', ')}}`;
  }
  if (shape === 'nil') return around[0] ? '<nil>' : '';
  if (shape === 'text') return around[0] ? `"${value}"` : `${value}`;
  if (shape === 'null' || shape === 'boolean') return around[0] ? `<${value}>` : `${value}`;
  if ((value as { [KIND]?: string })[KIND]) return `${value}`;
  return shape === 'number' ? layOut(`${value}`) : dateText(value as Date, current.options?.timeZone);
}
