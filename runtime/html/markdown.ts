import { escapeText } from './escape.js';
import { isMarkup } from './is-markup.js';
import { Markup } from './markup.js';
import { leavesOf } from './parts.js';
import { concatenate } from './trust.js';

/** The value, with `convert`'s result for each part that `markdown` made. */
export function withMarkdown(value: unknown, convert: (markdown: Markup) => Markup): unknown {
  if (!isMarkup(value)) return value;
  const leaves = leavesOf(value, ({ trust }) => trust === 'placed' || trust === 'vouched');
  const isMarkdown = (leaf: unknown): leaf is Markup => isMarkup(leaf) && leaf.trust === 'markdown';
  return leaves.some(isMarkdown) ? concatenate(leaves.map((leaf) => (isMarkdown(leaf) ? convert(leaf) : leaf))) : value;
}

/** For a feed, whose elements hold HTML as text. A stored group that holds the result may yet be written into XHTML. */
export const markdownAsText = (value: unknown): unknown =>
  withMarkdown(value, ({ text }) => new Markup('markdown', text, escapeText(text)));
