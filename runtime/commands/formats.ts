import { fail } from '../error.js';
import { csvRow } from '../formats/csv.js';
import type { Markup } from '../html/markup.js';
import { fitFor } from '../html/trust.js';
import { percentEncode } from '../html/url.js';
import { expectInteger } from '../number/integer.js';
import { display } from '../values/display.js';
import { describe } from '../values/expect.js';
import { toJson } from '../values/json.js';
import { isNil } from '../values/kind.js';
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

export const csv = (value: unknown): string => paidResult(csvRow(value, ','));

export function shell(value: unknown): string {
  const text = display(value);
  if (text.includes('\0')) fail('bad-value', '\\shell got a NUL character, which no shell word can hold');
  return paidResult(`'${text.replaceAll("'", "'\\''")}'`);
}
