import type { Markup } from './html/markup.js';
import { Converter, convertWith } from './markdown/convert.js';
import { simpleMarkdown } from './markdown/simple.js';

/** CommonMark with GitHub's tables. Raw HTML and any link pass only from the author, or with `html`. */
export const markdown = (value: unknown, html?: unknown): Markup =>
  convertWith((source, allowsHtml) => simpleMarkdown(source) ?? new Converter(allowsHtml).convert(source), value, html);
