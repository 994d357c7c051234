import { fail } from '../error.js';
import type { Markup } from '../html/markup.js';
import { fitFor } from '../html/trust.js';
import { percentEncode } from '../html/url.js';
import { expectInteger } from '../number/integer.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { describe } from '../values/expect.js';
import { toJson } from '../values/json.js';
import { isNil, kindOf, shapeOf } from '../values/kind.js';
import { paidResult } from './paid.js';

const WIDEST_INDENT = 100;

export function json(value: unknown, indent?: unknown): Markup {
  const spaces = isNil(indent) ? 0 : expectInteger('json', indent);
  if (spaces < 0 || spaces > WIDEST_INDENT) {
    fail('out-of-range', `\\json needs an indent from 0 to ${WIDEST_INDENT}, but got ${describe(indent)}`);
  }
  return fitFor('json', paidResult(toJson(value, spaces)));
}

export const url = (value: unknown): Markup => fitFor('url', paidResult(percentEncode(display(value))));

/** An object with a text of its own that is no number, as that of a big.js -5 is. */
const isWords = (value: unknown, text: string): boolean => shapeOf(value) === 'object' && !/^-[\d.]+$/.test(text);

/** Most fields have none of these. */
const CSV_SPECIALS = /^[=+\-@\t]|[",\r\n]/;

function csvField(value: unknown): string {
  let text = value === null ? '' : display(value);
  if (!CSV_SPECIALS.test(text)) return text;
  if (/^[=+\-@\t\r]/.test(text) && (kindOf(value) === 'text' || isWords(value, text))) text = "'" + text;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvRow(fields: readonly unknown[]): string {
  let row = '';
  for (let i = 0; i < fields.length; i++) row += i ? `,${csvField(fields[i])}` : csvField(fields[i]);
  return row;
}

export const csv = (value: unknown): string =>
  paidResult(kindOf(value) === 'sequence' ? csvRow(listOf(value)) : csvField(value));

export function shell(value: unknown): string {
  const text = display(value);
  if (text.includes('\0')) fail('bad-value', '\\shell got a NUL character, which no shell word can hold');
  return paidResult(`'${text.replaceAll("'", "'\\''")}'`);
}
