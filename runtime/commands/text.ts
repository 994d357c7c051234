import { fail } from '../error.js';
import { expectInteger } from '../number/integer.js';
import { widthAt } from '../values/code-points.js';
import { display } from '../values/display.js';
import { describe, expectText } from '../values/expect.js';
import { collapseWhitespace, trimWhitespace } from '../values/whitespace.js';

export function character(codePoint: unknown): string {
  const code = expectInteger('u', codePoint);
  if (code < 0 || code > 0x10ffff) {
    fail('out-of-range', `\\u needs a code point from 0 to 0x10FFFF, but got ${describe(codePoint)}`);
  }
  return String.fromCodePoint(code);
}

export const upcase = (text: unknown): string => expectText('upcase', text).toUpperCase();

export const downcase = (text: unknown): string => expectText('downcase', text).toLowerCase();

export function capitalize(value: unknown): string {
  const text = expectText('capitalize', value);
  const width = widthAt(text, 0);
  return text.slice(0, width).toUpperCase() + text.slice(width);
}

export const trim = (text: unknown): string => trimWhitespace(expectText('trim', text));

export const normalize = (value: unknown): string => collapseWhitespace(trimWhitespace(display(value)));
