import { isMarkup, isSafe } from '../html/is-markup.js';
import type { Markup } from '../html/markup.js';
import { leavesOf } from '../html/parts.js';
import { display } from '../values/display.js';
import { toJson } from '../values/json.js';
import { changesStructure, fragmentOf } from './structure.js';

function parses(json: string): boolean {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}

/** The author's own objects, arrays and members stay JSON, and so do results of `json` that the author has joined. */
function markupInJson(markup: Markup, isList?: boolean): string {
  if (markup.trust === 'safe' || markup.trust === 'json') return markup.text;
  const fragment = fragmentOf(markup) ?? '';
  const mayBeValues =
    isList || /^\s*[[{]/.test(fragment) || leavesOf(markup).some((leaf) => isMarkup(leaf) && leaf.trust === 'json');
  if (fragment && mayBeValues && parses(`[${fragment}]`)) return fragment;
  const areMembers = /^\s*"/.test(fragment) && parses(`{${fragment.replace(/,\s*$/, '')}}`);
  return areMembers ? fragment : JSON.stringify(markup.text);
}

/** What `map` makes with a macro that writes an object, or with `json`. */
const isMade = (item: unknown): item is Markup => isMarkup(item) && (item.parts !== undefined || item.trust === 'json');

/** A value outside any string. `isList`: it is pieces of JSON that were joined, and there may be none. */
export function inJson(value: unknown, isList?: boolean): string {
  if (isList && !value) return '';
  if (isMarkup(value)) return markupInJson(value, isList);
  if (Array.isArray(value) && isMarkup(value[0]))
    return `[${Array.from(value, (item) => (isMade(item) ? markupInJson(item) : toJson(item))).join()}]`;
  return toJson(value);
}

/** A value before a colon, where only a string may stand. */
export const inJsonKey = (value: unknown): string =>
  isSafe(value) || (isMarkup(value) && value.trust === 'json') ? value.text : JSON.stringify(display(value));

/** `inApostrophes`: the string is one of JSON5's in single quotes. */
export function inJsonString(value: unknown, inApostrophes?: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  if (!/[^ !#-&(-[\]-\ud7ff]/.test(text)) return text;
  const escaped = JSON.stringify(text).slice(1, -1);
  return inApostrophes ? escaped.replaceAll("'", '\\u0027') : escaped;
}

export function inJsonComment(value: unknown, isBlock: boolean): string {
  const text = display(value);
  return !isSafe(value) && (isBlock ? /\*\/|^\/|\*$/ : /[\n\r\u2028\u2029]/).test(text)
    ? changesStructure(text, 'end the comment that it is in', 'Write it as a value: "note": \\value')
    : text;
}
