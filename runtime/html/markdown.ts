import { escapeText } from './escape.js';
import { isMarkup } from './is-markup.js';
import { Markup } from './markup.js';
import { leavesOf } from './parts.js';
import { concatenate } from './trust.js';

/** The value, with each part that `markdown` made written as `convert` says. */
export function withMarkdown(value: unknown, convert: (html: string) => string): unknown {
  if (!isMarkup(value)) return value;
  const leaves = leavesOf(value, ({ trust }) => trust === 'placed' || trust === 'vouched');
  const isMarkdown = (leaf: unknown): leaf is Markup => isMarkup(leaf) && leaf.trust === 'markdown';
  if (!leaves.some(isMarkdown)) return value;
  return concatenate(
    leaves.map((leaf) => (isMarkdown(leaf) ? new Markup(leaf.trust, leaf.text, convert(leaf.html)) : leaf)),
  );
}

/** For a feed, whose elements hold HTML as text. */
export const markdownAsText = (value: unknown): unknown => withMarkdown(value, escapeText);
