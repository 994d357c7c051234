import { escapeAttribute, escapeText, replaceSpecials } from './escape.js';
import type { Marked, Text } from './marked.js';

/** The pieces of a text, in order, without recursion: appending in a loop nests them as deep as the loop is long. */
export function leavesOf(text: Text, isLeaf: (markup: Marked) => boolean = () => false): Text[] {
  const leaves: Text[] = [];
  const pending = [text];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string' || !next.parts || isLeaf(next)) leaves.push(next);
    else if (next.text) for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]);
  }
  return leaves;
}

export type Leaf = string | Pick<Marked, 'trust' | 'text'>;

export const textOf = (leaf: Leaf): string => (typeof leaf === 'string' ? leaf : leaf.text);

export function leafInAttribute(leaf: Leaf, quotes: boolean): string {
  if (typeof leaf !== 'string') {
    if (leaf.trust === 'safe' || leaf.trust === 'escaped') return leaf.text;
    if (leaf.trust === 'authored') return replaceSpecials(leaf.text, quotes ? /[<>"']/g : /[<>]/g);
  }
  return quotes ? escapeAttribute(textOf(leaf)) : escapeText(textOf(leaf));
}

export function partsInAttribute(markup: Marked, quotes: boolean): string {
  if (!/[&<>"']/.test(markup.text)) return markup.text;
  let out = '';
  for (const leaf of leavesOf(markup)) out += leafInAttribute(leaf, quotes);
  return out;
}
