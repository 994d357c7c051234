import { fail } from '../error.js';
import { reserveText } from '../limits.js';
import { widthAt } from '../values/code-points.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { itemsOf, readCount, readNumeric, textOf, typeOf } from './operands.js';
import { overEachValue } from './vectorise.js';

const MAX_CODE_POINT = 0x10ffff;

export const Lowercase = (x: unknown): unknown => overEachValue(x, (item) => recase('Lowercase', item, 'toLowerCase'));

export const Uppercase = (x: unknown): unknown => overEachValue(x, (item) => recase('Uppercase', item, 'toUpperCase'));

const recase = (command: string, x: unknown, method: 'toLowerCase' | 'toUpperCase'): string =>
  typeOf(x) === 'S' ? display(x)[method]() : textOf(command, x);

export const Cast = (x: unknown): unknown =>
  overEachValue(x, (item) => {
    if (typeOf(item) !== 'S') return textOf('Cast', item);
    return display(item) === '' ? 0 : readNumeric('Cast', item);
  });

export function codeOf(command: string, character: unknown): number {
  const text = typeOf(character) === 'S' ? display(character) : '';
  return text.length === widthAt(text, 0)
    ? (text.codePointAt(0) as number)
    : wrongType(command, 'one character', character);
}

export function characterOf(command: string, code: number): string {
  if (code >= 0 && code <= MAX_CODE_POINT) return String.fromCodePoint(code);
  fail('out-of-range', `\\${command} needs a code point from 0 to ${MAX_CODE_POINT}, but got ${code}`);
}

export const Character = (x: unknown): unknown =>
  overEachValue(x, (item) => {
    if (typeOf(item) === 'N') return characterOf('Character', readCount('Character', item));
    return typeOf(item) === 'S' && display(item) === '' ? 0 : codeOf('Character', item);
  });

export function joinItems(command: string, items: unknown, separator: string): string {
  let length = 0;
  const texts = Array.from(itemsOf(command, items), (item) => {
    const text = textOf(command, item);
    length += text.length;
    return text;
  });
  reserveText(length + separator.length * Math.max(texts.length - 1, 0));
  return texts.join(separator);
}

export const Join = (x: unknown, y: unknown): string =>
  typeOf(y) === 'S' ? joinItems('Join', x, display(y)) : wrongType('Join', 'a text to join with', y);
