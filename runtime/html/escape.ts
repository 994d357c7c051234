import { display } from '../values/display.js';
import { displayNumber } from '../values/number-text.js';
import { isMarkup } from './is-markup.js';

function replaceSpecials(text: string, quotes: boolean): string {
  let out = '';
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 62) continue;
    let entity: string;
    if (code === 38) entity = '&amp;';
    else if (code === 60) entity = '&lt;';
    else if (code === 62) entity = '&gt;';
    else if (quotes && code === 34) entity = '&quot;';
    else if (quotes && code === 39) entity = '&#39;';
    else continue;
    out += text.slice(from, i) + entity;
    from = i + 1;
  }
  return out + text.slice(from);
}

const TEXT_SPECIALS = /[&<>]/;
const ATTRIBUTE_SPECIALS = /[&<>"']/;

export const escapeText = (text: string): string => (TEXT_SPECIALS.test(text) ? replaceSpecials(text, false) : text);

export const escapeAttribute = (text: string): string =>
  ATTRIBUTE_SPECIALS.test(text) ? replaceSpecials(text, true) : text;

/** A value in element text. */
export function inText(value: unknown): string {
  if (typeof value === 'string') return escapeText(value);
  if (typeof value === 'number') return displayNumber(value);
  return isMarkup(value) ? value.html : escapeText(display(value));
}

/** A value in a quoted attribute. */
export function inAttribute(value: unknown): string {
  if (typeof value === 'string') return escapeAttribute(value);
  if (typeof value === 'number') return displayNumber(value);
  return isMarkup(value) ? value.inAttribute(true) : escapeAttribute(display(value));
}

/** A value in `<title>`, `<textarea>` or a comment, where even trusted tags are text. */
export const inPlainText = (value: unknown): string =>
  isMarkup(value) ? value.inAttribute(false) : escapeText(display(value));
