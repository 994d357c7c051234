import { escapeAttribute, escapeText } from './escape.js';
import type { LinkKind, Markup, Text } from './markup.js';
import { INVALID_URL, isAllowedUrl, percentEncode, schemeLength } from './url.js';

/** The pieces of a text, in order, without recursion: appending in a loop nests them as deep as the loop is long. */
export function leavesOf(text: Text, isLeaf: (markup: Markup) => boolean = () => false): Text[] {
  const leaves: Text[] = [];
  const pending = [text];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string' || !next.parts || isLeaf(next)) leaves.push(next);
    else if (next.text) for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]);
  }
  return leaves;
}

type Leaf = string | Pick<Markup, 'trust' | 'text'>;

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function leafInAttribute(leaf: Leaf, quotes: boolean): string {
  if (typeof leaf !== 'string') {
    if (leaf.trust === 'safe' || leaf.trust === 'escaped') return leaf.text;
    if (leaf.trust === 'authored')
      return leaf.text.replace(quotes ? /[<>"']/g : /[<>]/g, (special) => ENTITIES[special]);
  }
  return quotes ? escapeAttribute(textOf(leaf)) : escapeText(textOf(leaf));
}

export function partsInAttribute(markup: Markup, quotes: boolean): string {
  let out = '';
  for (const leaf of leavesOf(markup)) out += leafInAttribute(leaf, quotes);
  return out;
}

const trustOf = (leaf: Leaf): string => (typeof leaf === 'string' ? 'data' : leaf.trust);
const textOf = (leaf: Leaf): string => (typeof leaf === 'string' ? leaf : leaf.text);
const isTrusted = (leaf: Leaf): boolean => trustOf(leaf) === 'authored' || trustOf(leaf) === 'safe';

/** Stands for a character that a scheme may hold. */
const SCHEME_CHARACTER = 'x';

/** A piece as the browser's URL parser gets it: the attribute's entities can spell a scheme too. */
function decoded(leaf: Leaf): string {
  if (trustOf(leaf) !== 'escaped' && !isTrusted(leaf)) return textOf(leaf);
  return textOf(leaf).replace(
    /&#x([\da-f]+);?|&#(\d+);?|&(\w+);/gi,
    (_, hex: string, decimal: string, name: string) => {
      if (!name) return String.fromCharCode(Math.min(hex ? Number.parseInt(hex, 16) : Number(decimal), 0xffff));
      if (name === 'colon') return ':';
      if (name === 'Tab' || name === 'NewLine') return '\t';
      return /^(plus|period|fjlig)$/.test(name) ? SCHEME_CHARACTER : '&';
    },
  );
}

/** Whether data has a say in a scheme that is not allowed, or follows a scheme that would run it. */
function isForbidden(leaves: readonly Leaf[], isImage: boolean): boolean {
  let url = '';
  let firstData = -1;
  for (const leaf of leaves) {
    const text = decoded(leaf);
    if (firstData < 0 && text && !isTrusted(leaf)) firstData = url.length;
    url += text;
  }
  if (firstData < 0 || isAllowedUrl(url, isImage)) return false;
  const length = schemeLength(url);
  return firstData < length || /^(java|vb)script:$/i.test(url.slice(0, length).replace(/[\0- ]/g, ''));
}

function writeUrl(leaves: readonly Leaf[], kind: LinkKind): string {
  if (kind !== 'path' && kind !== 'query' && isForbidden(leaves, kind !== 'link')) return INVALID_URL;
  let inQuery = kind === 'query';
  let out = '';
  for (const leaf of leaves) {
    const isEncoded = isTrusted(leaf) || trustOf(leaf) === 'url';
    out += inQuery && !isEncoded ? percentEncode(textOf(leaf)) : leafInAttribute(leaf, true);
    inQuery ||= /[?#]/.test(decoded(leaf));
  }
  return out;
}

/** Cuts a `srcset` into its candidates, each with the separator before it. */
function candidatesOf(leaves: readonly Leaf[]): Leaf[][] {
  const candidates: Leaf[][] = [[]];
  for (const leaf of leaves) {
    const isCut = typeof leaf === 'string' || leaf.trust === 'authored';
    // A comma inside a URL (`data:…;base64,…`, `w_100,h_50`) has neither a space nor a descriptor beside it.
    const pieces = isCut ? textOf(leaf).split(/(,\s+|(?<=(?:\s[\d.]*|^)[wxh]?),)/) : [textOf(leaf)];
    pieces.forEach((piece, index) => {
      const part = typeof leaf === 'string' ? piece : { trust: leaf.trust, text: piece };
      if (index % 2) candidates.push([part], []);
      else candidates[candidates.length - 1].push(part);
    });
  }
  return candidates;
}

export function partsInLink(text: Text, kind: LinkKind): string {
  const leaves = leavesOf(text);
  if (kind !== 'sources') return writeUrl(leaves, kind);
  return candidatesOf(leaves)
    .map((candidate) => writeUrl(candidate, kind))
    .join('');
}
