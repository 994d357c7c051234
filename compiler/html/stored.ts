// How a stored group takes what is written into it, whether the render or folding builds it.
import { escapeText } from '../../runtime/html/escape.js';
import type { Markup } from '../../runtime/html/markup.js';
import { authored } from '../../runtime/html/trust.js';
import { ELEMENT_TEXT, type Place, RAW } from './place.js';

/** Whether a value goes in as it is, to be escaped where the group is written. */
export const isUnplaced = (place: Place): boolean => place === ELEMENT_TEXT || place === RAW;

export const markupOf = ({ text, asData }: { readonly text: string; readonly asData?: boolean }): Markup =>
  authored(text, asData ? escapeText(text) : text);
