import { display } from '../values/display.js';
import { isSafe } from './is-markup.js';

/**
 * A value in a CDATA section. A `>` at its start is split off too, since brackets may stand before it.
 * `inHtml`: the section is one only while an `<svg>` is open, and is otherwise a comment that any `>` would end.
 */
export function inCdata(value: unknown, inHtml?: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  return inHtml ? text.replaceAll('>', ']]>&gt;<![CDATA[') : text.replace(/(^\]?|\]\])>/g, '$1]]><![CDATA[>');
}
