import { display } from '../values/display.js';
import { displayNumber } from '../values/number-text.js';
import { isMarkup, isSafe } from './is-markup.js';

const TEXT_SPECIALS = /[&<>]/g;
const ATTRIBUTE_SPECIALS = /[&<>"']/g;

// Comparisons, because a table with so few of its indices is a dictionary to the engine.
const entityOf = (code: number): string =>
  code === 38 ? '&amp;' : code === 60 ? '&lt;' : code === 62 ? '&gt;' : code === 34 ? '&quot;' : '&#39;';

/** `specials` is a global pattern for some of the five characters that have an entity here. */
export function replaceSpecials(text: string, specials: RegExp): string {
  let out = '';
  let from = 0;
  for (specials.lastIndex = 0; specials.test(text); from = specials.lastIndex) {
    const at = specials.lastIndex - 1;
    out += text.slice(from, at) + entityOf(text.charCodeAt(at));
  }
  return from ? out + text.slice(from) : text;
}

// V8 has a dozen forms of string. Once a place has seen five, `text.includes` there is a slow look-up each time.
const includes = ''.includes;

// Three searches for one character beat a pattern or a loop; five do not.
export const escapeText = (text: string): string =>
  includes.call(text, '&') || includes.call(text, '<') || includes.call(text, '>')
    ? replaceSpecials(text, TEXT_SPECIALS)
    : text;

export const escapeAttribute = (text: string): string => replaceSpecials(text, ATTRIBUTE_SPECIALS);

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
export function inPlainText(value: unknown, inXmlComment?: boolean): string {
  const text = isMarkup(value) ? value.inAttribute(false) : escapeText(display(value));
  // XML allows no two dashes in a row there.
  return inXmlComment && !isSafe(value) ? text.replace(/^-|-(?=-|$)/g, '&#45;') : text;
}
