import { display } from '../values/display.js';
import { escapeText } from './escape.js';
import { isSafe } from './is-markup.js';

/**
 * A value in a CDATA section. A `>` at its start is split off too, since brackets may stand before it.
 * `inHtml`: the section is one only while an `<svg>` is open, and is otherwise a comment that any `>` would end.
 */
export function inCdata(value: unknown, inHtml?: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  if (inHtml) return text.replace(/[<>]/g, (bracket) => `]]>${escapeText(bracket)}<![CDATA[`);
  return text.replace(/(^\]?|\]\])>/g, '$1]]><![CDATA[>');
}
