import { escapeText } from '../html/escape.js';
import { isMarkup, isTrusted } from '../html/is-markup.js';
import { Markup, type Text } from '../html/markup.js';
import { concatenate, toText } from '../html/trust.js';
import { checkLength, reserveText, spend } from '../limits.js';
import { current } from '../render.js';
import { display } from '../values/display.js';
import { expectList, expectText } from '../values/expect.js';

function joinTexts(separator: Text, texts: readonly Text[]): Text {
  const parts: Text[] = [];
  for (const text of texts) {
    if (parts.length) parts.push(separator);
    parts.push(text);
  }
  const joined = concatenate(parts);
  checkLength(`${joined}`.length);
  return joined;
}

/** Whether it is written in every place as data would be. Beside data, such a text need not be remembered as trusted. */
export const isInert = ({ text }: Markup): boolean => /^[\w.~-]*$/.test(text);

/** Data with the author's text between, as in every HTML template. It is `concatenate` in one pass. */
export function interleave(separator: Markup, pieces: readonly string[]): Text {
  if (pieces.length < 2 || current.budget) return joinTexts(separator, pieces);
  let text = pieces[0];
  const parts: Text[] = [text];
  for (let i = 1; i < pieces.length; i++) {
    text += separator.text + pieces[i];
    parts.push(separator, pieces[i]);
  }
  const hasData = text.length > separator.text.length * (pieces.length - 1);
  if (hasData && isInert(separator)) return text;
  let html = text;
  if (separator.html !== separator.text || escapeText(text) !== text) {
    html = escapeText(pieces[0]);
    for (let i = 1; i < pieces.length; i++) html += separator.html + escapeText(pieces[i]);
  }
  return new Markup(!hasData && isTrusted(separator) ? 'authored' : 'mixed', text, html, parts);
}

const isString = (value: unknown): boolean => typeof value === 'string';

/** `forNull` is the text of a null element. */
function joinWith(separator: unknown, sequence: unknown, forNull: string): Text {
  const between = expectText('join', separator);
  const elements = expectList('join', sequence);
  if (elements.length > 1) reserveText(between.length * (elements.length - 1));
  // The result is a tree of all its pieces until it is read.
  spend(elements.length);
  if (!isMarkup(separator)) {
    let out = '';
    let i = 0;
    for (; i < elements.length; i++) {
      const element = elements[i];
      if (isMarkup(element)) break;
      const text = element === null ? forNull : display(element);
      out = i ? out + between + text : text;
    }
    checkLength(out.length);
    if (i === elements.length) return out;
  }
  const texts: Text[] = [];
  for (let i = 0; i < elements.length; i++) texts.push(elements[i] === null ? forNull : toText(elements[i]));
  if (!isMarkup(separator)) return joinTexts(between, texts);
  return texts.every(isString) ? interleave(separator, texts as string[]) : joinTexts(separator, texts);
}

export const join = (separator: unknown, sequence: unknown): Text => joinWith(separator, sequence, 'null');

/** As `join`, but null gives no text, as nil does. */
export const joinPresent = (separator: unknown, sequence: unknown): Text => joinWith(separator, sequence, '');
