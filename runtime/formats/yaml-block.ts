import { isSafe } from '../html/is-markup.js';
import { checkLength } from '../limits.js';
import { display } from '../values/display.js';
import { changesStructure } from './structure.js';
import { NOT_IN_A_LINE } from './yaml-plain.js';

/** What the template has around a value in a block scalar. */
export interface BlockRule {
  /** The indentation of the value's line. */
  readonly indent: number;
  /** The value went through `indent`, and gets only what its lines still lack. */
  readonly isIndented?: boolean;
  /** The line ends after the value, so a last line break of its own needs no indentation after it. */
  readonly endsLine?: boolean;
  readonly isStored?: boolean;
}

const LINE_BREAK = /\r\n?|\n/;
const HINT = 'Put the scalar in double quotes, which can hold any character: text: "\\value"';

export function inYamlBlock(value: unknown, { indent, isIndented, endsLine, isStored }: BlockRule): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  if (!NOT_IN_A_LINE.test(text)) return text;
  const lines = text.split(LINE_BREAK);
  const endsDocument = indent === 0 && lines.some((line) => /^(---|\.\.\.)(\s|$)/.test(line));
  if (endsDocument || lines.some((line) => NOT_IN_A_LINE.test(line)))
    return changesStructure(text, 'not read back from a block scalar, which has no escapes', HINT, isStored);

  let present = isIndented ? indent : 0;
  for (const line of isIndented ? lines.slice(1) : []) if (line) present = Math.min(present, line.search(/[^ ]|$/));
  const spaces = ' '.repeat(indent - present);
  checkLength(text.length + indent * lines.length);
  const last = lines.length - 1;
  return lines
    .map((line, i) => (i > 0 && line ? spaces + line : i === last && !line && !endsLine ? ' '.repeat(indent) : line))
    .join('\n');
}

/**
 * All from a block scalar's `|` or `>` to the end of its first value. A reader takes the indentation from the first line
 * that is not empty, so where the value would mislead it, the header gets the `digit` that states it.
 */
export function inYamlBlockStart(text: string, indent: number, digit: number): string {
  const firstLine = text.slice(text.search(LINE_BREAK)).replace(/^[\r\n]+/, '');
  return firstLine.search(/[^ ]/) === indent && !/[\t\r\n]/.test(firstLine[indent]) ? text : digit + text;
}
