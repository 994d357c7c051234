import { isMarkup } from '../html/is-markup.js';
import type { Text } from '../html/markup.js';
import { splice } from '../html/splice.js';
import { toText } from '../html/trust.js';
import { checkLength, MAX_TEXT, reserveElements, reserveText } from '../limits.js';
import { current } from '../render.js';
import { widthAt } from '../values/code-points.js';
import { expectText } from '../values/expect.js';
import { interleave } from './join.js';
import { payForSearch } from './paid.js';

/** Where `sought` next stands, after a match at `previous`. The empty text stands around every code point. */
function nextMatch(text: string, sought: string, previous: number): number {
  if (sought) return text.indexOf(sought, previous + sought.length);
  return previous < text.length ? previous + widthAt(text, previous) : -1;
}

// V8 has a dozen forms of string, so `text.indexOf` in a shared function is a slow look-up.
const indexOf = ''.indexOf;
const slice = ''.slice;

/** Up to this length, a text is replaced in one pass, without knowing how long the result will be. */
const LONGEST_UNCOUNTED = 1 << 16;

function replaceInData(text: string, sought: string, insert: string, most: number): string {
  let out = '';
  let from = 0;
  for (let left = most, at = indexOf.call(text, sought); at >= 0; at = --left ? indexOf.call(text, sought, from) : -1) {
    out += slice.call(text, from, at) + insert;
    from = at + sought.length;
  }
  return from ? out + slice.call(text, from) : text;
}

function piecesOf(text: string, sought: string, most: number): string[] {
  const pieces = [];
  let from = 0;
  for (let at = indexOf.call(text, sought); at >= 0 && pieces.length < most; at = indexOf.call(text, sought, from)) {
    pieces.push(slice.call(text, from, at));
    from = at + sought.length;
  }
  pieces.push(slice.call(text, from));
  return pieces;
}

function substitute(command: string, find: unknown, replacement: unknown, subject: unknown, most: number): Text {
  const sought = expectText(command, find);
  const insert = expectText(command, replacement);
  const text = expectText(command, subject);
  if (sought && text.length <= LONGEST_UNCOUNTED && !isMarkup(subject) && !current.budget) {
    if (!isMarkup(replacement)) return replaceInData(text, sought, insert, most);
    const pieces = piecesOf(text, sought, most);
    return pieces.length > 1 ? interleave(replacement, pieces) : text;
  }
  payForSearch(text, sought);
  const first = text.indexOf(sought);
  let count = 0;
  for (let at = first; at >= 0 && count < most; at = nextMatch(text, sought, at)) count++;
  if (!count) return isMarkup(subject) ? subject : text;
  checkLength(text.length + count * (insert.length - sought.length));
  reserveText(count * insert.length);

  if (!isMarkup(subject) && !isMarkup(replacement)) {
    const literal = insert.includes('$') ? insert.replaceAll('$', '$$$$') : insert;
    if (count === 1) return text.replace(sought, literal);
    return sought ? text.replaceAll(sought, literal) : text.replace(/(?:)/gu, literal);
  }
  reserveElements(count);
  const starts = [first];
  while (starts.length < count) starts.push(nextMatch(text, sought, starts[starts.length - 1]));
  return splice(toText(subject), starts, toText(find), toText(replacement));
}

export const replace = (find: unknown, replacement: unknown, text: unknown): Text =>
  substitute('replace', find, replacement, text, MAX_TEXT + 1);

export const replaceFirst = (find: unknown, replacement: unknown, text: unknown): Text =>
  substitute('replaceFirst', find, replacement, text, 1);

export function remove(find: unknown, text: unknown): string {
  const sought = expectText('remove', find);
  const whole = expectText('remove', text);
  payForSearch(whole, sought);
  return whole.replaceAll(sought, '');
}

export function removeFirst(find: unknown, text: unknown): string {
  const sought = expectText('removeFirst', find);
  const whole = expectText('removeFirst', text);
  payForSearch(whole, sought);
  return whole.replace(sought, '');
}
