import { display } from '../values/display.js';
import { isSafe } from './is-markup.js';

/** A value in a CDATA section. A `>` at its start is split off too, since brackets may stand before it. */
export const inCdata = (value: unknown): string =>
  isSafe(value) ? value.text : display(value).replace(/(^\]?|\]\])>/g, '$1]]><![CDATA[>');
