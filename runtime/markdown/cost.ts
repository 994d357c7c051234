// What Markdown costs an `untrusted` render. It is paid beforehand, since marked cannot be stopped halfway.
import { CHARACTERS_PER_STEP, spend } from '../limits.js';

const MARK = /[\n\r!#&(*+<>[\\\]_`|~-]|\s\s/g;
const STEPS_PER_CELL = 16;

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;

/**
 * At worst marked reads a paragraph again for each of its marks, skims the whole text for each, and fills every row of
 * a table to the width of the widest.
 */
export function payForWorstCase(source: string): void {
  spend(source.length);
  for (const paragraph of source.split(/\n\r?\n/)) {
    const lines = paragraph.split(/[\r\n]/);
    const columns = lines.reduce((most, line) => Math.max(most, countOf(/\|/g, line)), 0);
    const reads = countOf(MARK, paragraph) * (paragraph.length + source.length / CHARACTERS_PER_STEP);
    spend(reads / CHARACTERS_PER_STEP + columns * lines.length * STEPS_PER_CELL);
  }
}

/** A bare link sheds the punctuation at its end one character at a time, and is read again after each. */
export function payForBareLinks(source: string): void {
  for (const word of source.split(/\s/)) spend(word.length ** 2 / CHARACTERS_PER_STEP);
}
