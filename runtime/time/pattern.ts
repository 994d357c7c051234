import { fail } from '../error.js';

/** A run of one letter, and the width that `p` pads it to. */
type Field = readonly [letter: string, count: number, width?: number];

/** Literal texts and fields. Compiled modules hold these, so the shape is a promise. */
export type DatePattern = readonly (string | Field)[];

/** The counts that each letter may come in: a list, or the most. */
const COUNTS: readonly (readonly [letters: string, counts: number | readonly number[]])[] = [
  ['aFW', 1],
  ['dhHkKmsw', 2],
  ['D', 3],
  ['z', 4],
  ['GMLQqEeXxZ', 5],
  ['S', 9],
  ['uyYgAnN', 19],
  ['c', [1, 3, 4, 5]],
  ['B', [1, 4, 5]],
  ['Ov', [1, 4]],
  ['V', [2]],
];

const refuse = (reason: string): never => fail('bad-date-pattern', `the date pattern ${reason}`);

function fieldOf(run: string, width: number): Field {
  const [letter, count] = [run[0], run.length];
  const counts =
    COUNTS.find(([letters]) => letters.includes(letter))?.[1] ?? refuse(`has the unknown letter ${letter}`);
  if (typeof counts === 'number' ? count > counts : !counts.includes(count)) {
    const allowed = typeof counts === 'number' ? `at most ${counts}` : counts.join(' or ');
    refuse(`has ${count} of the letter ${letter} in a row, where ${allowed} can stand`);
  }
  return width ? [letter, count, width] : [letter, count];
}

/** Reads a pattern of Java's `DateTimeFormatter`. A timestamp has every field, so `[optional]` parts always show. */
export function datePattern(pattern: string): DatePattern {
  const parts: (string | Field)[] = [];
  const addText = (text: string): void => {
    parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + text : text);
  };
  let depth = 0;
  for (const [token, pads, run, , quoted] of pattern.matchAll(/(p*)(([a-oq-zA-Z])\3*)|'((?:[^']|'')*)'(?!')|./gs)) {
    if (run) parts.push(fieldOf(run, pads.length));
    else if (quoted !== undefined) addText(quoted.replaceAll("''", "'") || "'");
    else if (token === '[') depth++;
    else if (token === ']') depth = depth ? depth - 1 : refuse('has a ] without a [');
    else if (token === "'") refuse('has a quote that is never closed');
    else if (token === 'p') refuse('has a p with no letter after it to pad');
    else if ('{}#'.includes(token)) refuse(`has the reserved character ${token} outside quotes`);
    else addText(token);
  }
  return parts;
}
