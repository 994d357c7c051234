import { display } from '../values/display.js';
import { displayNumber } from '../values/number-text.js';
import { isMarkup, isSafe } from './is-markup.js';

type Entities = Readonly<Record<number, string | undefined>>;

const TEXT_ENTITIES: Entities = { 38: '&amp;', 60: '&lt;', 62: '&gt;' };
const ATTRIBUTE_ENTITIES: Entities = { 38: '&amp;', 60: '&lt;', 62: '&gt;', 34: '&quot;', 39: '&#39;' };

function replaceSpecials(text: string, entities: Entities): string {
  let out = '';
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 62 || !entities[code]) continue;
    out += text.slice(from, i) + entities[code];
    from = i + 1;
  }
  return out + text.slice(from);
}

// Three searches for one character beat a pattern or a loop; five do not.
export const escapeText = (text: string): string =>
  text.indexOf('&') >= 0 || text.indexOf('<') >= 0 || text.indexOf('>') >= 0
    ? replaceSpecials(text, TEXT_ENTITIES)
    : text;

const ATTRIBUTE_SPECIALS = /[&<>"']/;

export const escapeAttribute = (text: string): string =>
  ATTRIBUTE_SPECIALS.test(text) ? replaceSpecials(text, ATTRIBUTE_ENTITIES) : text;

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
