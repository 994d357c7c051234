import { escapeAttribute } from './escape.js';
import type { LinkKind, Marked } from './marked.js';
import { type Leaf, leafInAttribute, leavesOf, textOf } from './parts.js';
import { decodeReferences } from './references.js';
import { INVALID_URL, isAllowedUrl, percentEncode, schemeLength } from './url.js';

const isVerbatim = (leaf: Leaf): boolean =>
  typeof leaf !== 'string' && (leaf.trust === 'authored' || leaf.trust === 'safe');

/** What the browser's URL parser gets from an attribute. */
const decoded = (html: string): string => (html.includes('&') ? decodeReferences(html) : html);

const opensQuery = (html: string): boolean => /[?#]/.test(decoded(html));

/**
 * Whether data has a say in a scheme that is not allowed, or follows a scheme that would run it. The URL is judged as it
 * is written, since the author's `&` and the data after it can make one reference.
 */
function isForbidden(html: string, firstData: number, isImage: boolean, skipped = 0): boolean {
  if (firstData < 0 || isAllowedUrl(decoded(html).slice(skipped), isImage)) return false;
  const authored = decoded(html.slice(0, firstData)).slice(skipped);
  const scheme = authored.slice(0, schemeLength(authored));
  return !scheme || /^(javascript|vbscript|js):$/i.test(scheme.replace(/[\0- ]/g, ''));
}

/** What a piece of a URL may have escaped, or begin the query with. */
export const URL_SPECIALS = /["#&'<>?]/;

/** What stands before the URL in the `content` of a refresh. */
const DELAY = /^\s*[\d.]+(?=[\s;,])\s*[;,]?\s*(?:url\s*=\s*)?(["']?)/i;

/** A scheme that runs code or is a document, in a list. Other words with a colon are options of image servers. */
const AFTER_COMMA = /(?<=,)(?:javascript|vbscript|data):[^,]*/gi;
const AFTER_SEMICOLON = /(?<=^|;)[\0- ]*(?:javascript|vbscript|data):[^;]*/gi;

function withCheckedItems(html: string, items: RegExp): string {
  const list = decoded(html).replace(/[\t\n\r]/g, '');
  const checked = list.replace(items, (item) => (isAllowedUrl(`${item},`, true) ? item : INVALID_URL));
  return checked === list ? html : escapeAttribute(checked);
}

/** One URL, written piece by piece. */
class UrlWriter {
  html = '';
  inQuery: boolean;
  #firstData = -1;

  constructor(private readonly kind: LinkKind) {
    this.inQuery = kind === 'query';
  }

  add(leaf: Leaf): void {
    const text = textOf(leaf);
    const isDelay = this.kind === 'refresh' && /^[\d.]+$/.test(text);
    if (this.#firstData < 0 && text && !isVerbatim(leaf) && !isDelay) this.#firstData = this.html.length;
    if (!this.inQuery && !URL_SPECIALS.test(text)) {
      this.html += text;
      return;
    }
    const isEncoded = isVerbatim(leaf) || (typeof leaf !== 'string' && leaf.trust === 'url');
    const piece = this.inQuery && !isEncoded ? percentEncode(text) : leafInAttribute(leaf, true);
    this.html += piece;
    this.inQuery ||= opensQuery(piece);
  }

  finish(): string {
    const { html, kind } = this;
    if (kind === 'path' || kind === 'query' || this.#firstData < 0) return html;
    if (kind === 'refresh') {
      const [delay, quote] = DELAY.exec(decoded(html)) ?? [];
      const isRefused = delay && isForbidden(html, this.#firstData, false, delay.length);
      return isRefused ? escapeAttribute(delay + INVALID_URL + quote) : html;
    }
    if (isForbidden(html, this.#firstData, kind !== 'link')) return INVALID_URL;
    // A browser ends a candidate only at a space, but scripts that read the list split it at commas.
    return kind === 'sources' && html.includes(',') ? withCheckedItems(html, AFTER_COMMA) : html;
  }
}

/** A `srcset`: each URL runs up to a space, and what describes it up to a comma. */
function writeSources(leaves: readonly Leaf[]): string {
  let out = '';
  let url = new UrlWriter('sources');
  let inDescriptor = false;
  for (const leaf of leaves) {
    const piece = (text: string): Leaf => (typeof leaf === 'string' ? text : { trust: leaf.trust, text });
    const isComponent = url.inQuery && !isVerbatim(leaf);
    for (let rest = textOf(leaf); rest; ) {
      const between: string | undefined = url.html
        ? undefined
        : (inDescriptor ? /^[^,]*,?/ : /^[\s,]*/).exec(rest)?.[0];
      if (between) {
        out += leafInAttribute(piece(between), true);
        inDescriptor &&= !between.includes(',');
        rest = rest.slice(between.length);
        continue;
      }
      const end = isComponent ? rest.length : rest.search(/,?[\t\n\f\r ]|$/);
      url.add(piece(rest.slice(0, end)));
      rest = rest.slice(end);
      if (!rest) break;
      inDescriptor = !url.html.endsWith(',');
      out += url.finish();
      url = new UrlWriter('sources');
    }
  }
  return out + url.finish();
}

/** A text that is no URL, though a scheme in it would count. */
function writeText(leaves: readonly Leaf[], kind: 'values' | 'message'): string {
  const html = leaves.map((leaf) => leafInAttribute(leaf, true)).join('');
  if (leaves.every(isVerbatim)) return html;
  if (kind === 'values') return withCheckedItems(html, AFTER_SEMICOLON);
  return /^(js|javascript):/.test(decoded(html)) ? ` ${html}` : html;
}

export function partsInLink(markup: Marked, kind: LinkKind): string {
  const leaves = leavesOf(markup);
  if (kind === 'sources') return writeSources(leaves);
  if (kind === 'values' || kind === 'message') return writeText(leaves, kind);
  const url = new UrlWriter(kind);
  for (const leaf of leaves) url.add(leaf);
  return url.finish();
}
