import { BackslashError } from '../error.js';
import type { Markup } from '../html/markup.js';
import { leavesOf } from '../html/parts.js';

/** Stands for a refused value in a stored group. No format here can hold it, and it fails once it is written as one. */
const REFUSED = '\0';

/**
 * For a value that no escaping can keep in its place. `what` reads "would end …".
 * In a stored group nothing is wrong yet, since the group may be used as data.
 */
export function changesStructure(text: string, what: string, hint: string, isStored?: boolean): string {
  if (isStored) return REFUSED;
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  throw Object.assign(new BackslashError('changes-structure', `the text ${shown} would ${what}`), { hint });
}

export const isRefused = (fragment: string): boolean => fragment.includes(REFUSED);

const AS_THEY_ARE = ['authored', 'safe', 'json', 'yaml'];

/** A text as a piece of the template's own format, if each value in it was escaped for its place there. */
export function fragmentOf(markup: Markup): string | undefined {
  let fragment = '';
  let isSameAsHtml = true;
  for (const leaf of leavesOf(markup, ({ trust }) => trust === 'placed')) {
    if (leaf === '') continue;
    if (typeof leaf === 'string' || !(leaf.trust === 'placed' || AS_THEY_ARE.includes(leaf.trust))) return undefined;
    fragment += leaf.trust === 'placed' ? leaf.html : leaf.text;
    isSameAsHtml &&= leaf.trust === 'placed' || leaf.html === leaf.text;
  }
  // `indent` indents the parts by the lines of their data, and the whole by the lines that are written.
  return isSameAsHtml ? markup.html : fragment;
}
