import { fail } from '../error.js';
import { current } from '../render.js';
import { entriesOf } from './collections.js';
import { dateText } from './date-text.js';
import { KIND, kindOf } from './kind.js';
import type { LazySequence } from './lazy-sequence.js';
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
  const kind = kindOf(value);
  const nested = around.length > 0;
  if (kind === 'sequence' || kind === 'object') {
    const path = descend(around, value);
    // Not `listOf`, which would add to the smallest bundle.
    return kind === 'sequence'
      ? `[${Array.from((value as LazySequence).toArray?.() ?? (value as unknown[]), (element) => show(element, path)).join(', ')}]`
      : `{${entriesOf(value)
          .map(([key, field]) => `"${display(key)}": ${show(field, path)}`)
          .join(', ')}}`;
  }
  if (kind === 'nil') return nested ? '<nil>' : '';
  if (kind === 'text') return nested ? `"${value}"` : `${value}`;
  if (kind === 'null' || kind === 'boolean') return nested ? `<${value}>` : `${value}`;
  if ((value as { [KIND]?: string })[KIND]) return `${value}`;
  return kind === 'number' ? numberText(`${value}`) : dateText(value as Date, current.options?.timeZone);
}
