import { isMarkup, isSafe } from '../html/is-markup.js';
import type { Markup } from '../html/markup.js';
import { leavesOf } from '../html/parts.js';
import { display } from '../values/display.js';
import { toJson } from '../values/json.js';
import { changesStructure, fragmentOf } from './structure.js';

function areValues(list: string): boolean {
  try {
    JSON.parse(`[${list}]`);
    return true;
  } catch {
    return false;
  }
}

/** The author's own objects and arrays stay JSON, and so do results of `json` that the author has joined. */
function markupInJson(markup: Markup): string {
  if (markup.trust === 'safe' || markup.trust === 'json') return markup.text;
  const fragment = fragmentOf(markup);
  const isMeant = (list: string): boolean =>
    /^\s*[[{]/.test(list) || leavesOf(markup).some((leaf) => isMarkup(leaf) && leaf.trust === 'json');
  return fragment && isMeant(fragment) && areValues(fragment) ? fragment : JSON.stringify(markup.text);
}

/** A value outside any string. `isList`: it is JSON values that were joined, and there may be none. */
export function inJson(value: unknown, isList?: boolean): string {
  if (isList && !value) return '';
  return isMarkup(value) ? markupInJson(value) : toJson(value);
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
