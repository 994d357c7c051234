import { display } from '../values/display.js';
import { escapeAttribute } from './escape.js';
import { isMarkup } from './is-markup.js';
import type { LinkKind } from './marked.js';

export const INVALID_URL = 'about:invalid';

// Browsers skip leading spaces and control characters, and tabs and line breaks anywhere.
const SCHEME = /^[\0- ]*[a-z][\w+.\t\n\r-]*:/i;

/** How many characters of `url` spell its scheme and colon; 0 for a relative URL. */
export const schemeLength = (url: string): number => SCHEME.exec(url)?.[0].length ?? 0;

/** Whether data may choose this URL. Most start with a slash, and need no pattern. */
export const isAllowedUrl = (url: string, isImage: boolean): boolean =>
  url.charCodeAt(0) === 47 ||
  !/^[\0- ]*(?!https?:|mailto:|tel:)[a-z][\w+.\t\n\r-]*:/i.test(url) ||
  (isImage && /^(cid:|data:image\/(a?png|jpe?g|gif|webp|avif|bmp|x-icon)[;,])/i.test(url));

/** One URL component. A lone surrogate, which has no UTF-8, becomes U+FFFD. */
export function percentEncode(text: string): string {
  if (/^[\w.~-]*$/.test(text)) return text;
  try {
    const encoded = encodeURIComponent(text);
    return encoded.includes("'") ? encoded.replaceAll("'", '%27') : encoded;
  } catch (error) {
    if (text.isWellFormed()) throw error;
    return percentEncode(text.toWellFormed());
  }
}

/** A value that is the whole of a URL attribute. */
export function inLink(value: unknown, kind: LinkKind = 'link'): string {
  if (isMarkup(value)) return value.inLink(kind);
  const url = display(value);
  return kind === 'path' || isAllowedUrl(url, kind !== 'link') ? escapeAttribute(url) : INVALID_URL;
}

/** A value after a URL's `?` or `#`. */
export function inQuery(value: unknown): string {
  if (typeof value === 'string') return percentEncode(value);
  if (Number.isSafeInteger(value)) return display(value);
  return isMarkup(value) ? value.inLink('query') : percentEncode(display(value));
}
