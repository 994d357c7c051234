import { isMarkup } from '../html/is-markup.js';
import type { Text } from '../html/markup.js';
import { splice } from '../html/splice.js';
import { toText } from '../html/trust.js';
import { checkLength, reserveElements, reserveText } from '../limits.js';
import { widthAt } from '../values/code-points.js';
import { expectText } from '../values/expect.js';
import { payForSearch } from './paid.js';

/** Where `sought` next stands, after a match at `previous`. The empty text stands around every code point. */
function nextMatch(text: string, sought: string, previous: number): number {
  if (sought) return text.indexOf(sought, previous + sought.length);
  return previous < text.length ? previous + widthAt(text, previous) : -1;
}

function substitute(command: string, find: unknown, replacement: unknown, subject: unknown, most: number): Text {
  const sought = expectText(command, find);
  const insert = expectText(command, replacement);
  const text = expectText(command, subject);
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
  substitute('replace', find, replacement, text, Infinity);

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
