import type { Markup } from './html/markup.js';
import { Converter, convertWith } from './markdown/convert.js';

/** CommonMark with GitHub's tables. Raw HTML and any link pass only from the author, or with `html`. */
export const markdown = (value: unknown, html?: unknown): Markup =>
  convertWith((allowsHtml) => new Converter(allowsHtml), value, html);
