import { lazyPattern } from '../lazy-pattern.js';
import { display } from '../values/display.js';
import { displayNumber } from '../values/number-text.js';
import { escapeAttribute } from './escape.js';
import { isMarkup, isSafe } from './is-markup.js';
import { INVALID_URL, isAllowedUrl, percentEncode } from './url.js';

/** The part of a URL that a value lands in. `after-value`: its scheme may have begun already. */
export type UrlPart = 'start' | 'after-value' | 'path' | 'query';

/** Functions that compute a value and load nothing. The empty name is a plain bracket, as inside `calc`. */
const HARMLESS_FUNCTION =
  /^(|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|min|max|clamp|minmax|repeat|fit-content|var|env|(translate|scale|rotate|skew|matrix)([xyz]|3d)?|perspective|cubic-bezier|steps|(repeating-)?(linear|radial|conic)-gradient|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|circle|ellipse|inset|polygon)$/i;

function hasHarmlessBrackets(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/[^\s,/*+()]+\(?|[()]/g)) {
    // An outermost bracket needs a name of its own, or the text before the value could give it one.
    if (token.endsWith('(') && (!HARMLESS_FUNCTION.test(token.slice(0, -1)) || (token === '(' && depth === 0)))
      return false;
    depth += token.endsWith('(') ? 1 : token === ')' ? -1 : 0;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Most values: a colour, a length or a name. */
const PLAIN_VALUE = /^[\w #%,.-]*$/;
/** Most of the others. */
const PLAIN_CALL = /^(?:rgba?|hsla?|oklch|var)\([\w #%,./-]*\)$/;

const IS_PLAIN = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => +PLAIN_VALUE.test(String.fromCharCode(code)),
);
/** Up to this length a loop is quicker than the pattern. */
const SHORT = 12;
const { charCodeAt } = String.prototype;

function isPlain(text: string): boolean {
  const { length } = text;
  if (length > SHORT) return PLAIN_VALUE.test(text);
  for (let i = 0; i < length; i++) {
    const code = charCodeAt.call(text, i);
    if (code > 127 || IS_PLAIN[code] === 0) return false;
  }
  return true;
}

const escapeCharacter = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

const quotedNames = /* @__PURE__ */ lazyPattern('"[\\p{L}\\d _-]*"|\'[\\p{L}\\d _-]*\'', 'gu');
const bareNames = /* @__PURE__ */ lazyPattern('^[\\p{L}\\d ,_-]*$');

/** Names, some of them in quotes, as in a list of fonts. */
const isNameList = (text: string): boolean => /["']/.test(text) && bareNames().test(text.replace(quotedNames(), ''));

/**
 * A value in a style. A slash or star is escaped where it could begin or end a comment.
 * `holder` is given where the value may bring quoted names: outside the author's strings and comments.
 */
export function inStyle(value: unknown, holder?: 'element' | 'attribute'): string {
  if (typeof value === 'number') return displayNumber(value);
  if (isSafe(value)) return value.text;
  const text = display(value);
  return isPlain(text) || PLAIN_CALL.test(text) ? text : escapeInStyle(text, holder);
}

const styleSpecials = /* @__PURE__ */ lazyPattern('["&\';<>@[\\\\\\]{}\\p{Cc}]|^[*/]|[*/]$|\\*(?=/)|(?<=/)\\*', 'gu');

function escapeInStyle(text: string, holder: 'element' | 'attribute' | undefined): string {
  if (holder && isNameList(text)) return holder === 'element' ? text : escapeAttribute(text);
  const escaped = text.replace(styleSpecials(), escapeCharacter);
  return hasHarmlessBrackets(text) ? escaped : escaped.replace(/[()]/g, escapeCharacter);
}

const encodeAscii = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** A value inside the author's `url(…)`. `hasReferences`: the style is in an attribute or in XML, where `&` begins one. */
export function inStyleUrl(value: unknown, part: UrlPart, hasReferences: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  if (part === 'start' && !isAllowedUrl(text, true)) return INVALID_URL;
  if ((part === 'start' || part === 'path') && /^[\w#%+,./:;=?@~-]*$/.test(text)) return text;
  const isComponent = isMarkup(value) && value.trust === 'url';
  const url = part === 'query' && !isComponent ? percentEncode(text) : text;
  const encoded = url.replace(/[\0- "'()*<>\\{}\x7f]/g, encodeAscii);
  const checked = part === 'after-value' ? encoded.replace(/^([\w+.-]*):/, '$1%3A') : encoded;
  // A stored group may yet be written inside an <svg>, whose styles do have references.
  return hasReferences ? checked.replaceAll('&', '&amp;') : checked.replace(/&(?=#|quot|\w*(;|$))/gi, escapeCharacter);
}
