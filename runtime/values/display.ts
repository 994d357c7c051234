import { fail } from '../error.js';
import { current } from '../render.js';
import { entriesOf } from './collections.js';
import { instanceText } from './conversions.js';
import { dateText } from './date-text.js';
import { takeAll } from './iterables.js';
import { iterates, KIND, shapeOf } from './kind.js';
import { displayNumber, numberText } from './number-text.js';

/** A value's display form, before any escaping. */
export const display = (value: unknown): string =>
  typeof value === 'string' ? value : typeof value === 'number' ? displayNumber(value) : show(value, []);

/** The containers around `value`, with `value` added. Fails if it is among them. */
export function descend(around: readonly unknown[], value: unknown): unknown[] {
  if (around.includes(value)) fail('cyclic-data', 'this value contains itself');
  return [...around, value];
}

/** The display form of what a command gave as a number. It needs no escaping in text or an attribute. */
export function inDigits(number: unknown): string {
  if (typeof number === 'number') return displayNumber(number);
  return (number as { [KIND]?: string })[KIND] ? (number as object).toString() : display(number);
}

function show(value: unknown, around: readonly unknown[]): string {
  const shape = shapeOf(value);
  const nested = around.length > 0;
  if (shape === 'sequence' || shape === 'object') {
    const text = shape === 'object' ? instanceText(value as object) : undefined;
    if (text !== undefined) return show(text, around);
    const path = descend(around, value);
    return shape === 'sequence' || iterates(value)
      ? `[${Array.from(shape === 'object' ? takeAll(value as []) : (value as []), (element) => show(element, path)).join(', ')}]`
      : `{${entriesOf(value)
          .map(([key, field]) => `"${display(key)}": ${show(field, path)}`)
          .join(', ')}}`;
  }
  if (shape === 'nil') return nested ? '<nil>' : '';
  if (shape === 'text') return nested ? `"${value}"` : `${value}`;
  if (shape === 'null' || shape === 'boolean') return nested ? `<${value}>` : `${value}`;
  if ((value as { [KIND]?: string })[KIND]) return `${value}`;
  return shape === 'number' ? numberText(`${value}`) : dateText(value as Date, current.options?.timeZone);
}
