import { payForSearch } from '../commands/paid.js';
import { fail } from '../error.js';
import { CHARACTERS_PER_STEP, MAX_LISTED, reserveElements, spend } from '../limits.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { expectText, wrongType } from '../values/expect.js';
import { itemsOf, readCount, readWhole, textOf, typeOf, typesOf } from './operands.js';

function separatorOf(command: string, value: unknown): string {
  return expectText(command, value) || fail('bad-value', `\\${command} cannot cut at an empty text`);
}

export function splitText(command: string, text: string, separator: unknown): string[] {
  const sought = separatorOf(command, separator);
  payForSearch(text, sought);
  const pieces = text.split(sought, MAX_LISTED + 1);
  reserveElements(pieces.length);
  return pieces;
}

/** Where two separators start at the same place, the one listed first wins. */
function splitAtAny(text: string, separators: readonly string[]): string[] {
  const pieces: string[] = [];
  const steps = separators.reduce((sum, { length }) => sum + Math.ceil(length / CHARACTERS_PER_STEP), 0);
  let start = 0;
  for (let offset = 0; offset < text.length && pieces.length < MAX_LISTED; ) {
    spend(steps);
    const found = separators.find((separator) => text.startsWith(separator, offset));
    if (found) {
      pieces.push(text.slice(start, offset));
      start = offset + found.length;
    }
    offset += found?.length ?? 1;
  }
  reserveElements(pieces.length + 1);
  return [...pieces, text.slice(start)];
}

function chunks(x: unknown, y: unknown): unknown[] {
  const size = Math.min(readCount('Split', y), Number.MAX_SAFE_INTEGER);
  if (size < 1) fail('out-of-range', `\\Split needs a chunk size of at least 1, but got ${y}`);
  const items = itemsOf('Split', x);
  const isText = typeOf(x) === 'S';
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => {
    const chunk = items.slice(index * size, (index + 1) * size);
    return isText ? chunk.join('') : chunk;
  });
}

export function Split(x: unknown, y: unknown): unknown[] {
  switch (typesOf(x, y)) {
    case 'SS':
      return splitText('Split', display(x), y);
    case 'SQ':
      return splitAtAny(
        display(x),
        Array.from(listOf(y), (separator) => separatorOf('Split', separator)),
      );
    case 'QS':
      return Array.from(listOf(x), (text) => splitText('Split', expectText('Split', text), y));
    case 'NS':
      return splitText('Split', textOf('Split', x), y).map((piece) => readWhole('Split', piece));
    case 'SN':
    case 'QN':
      return chunks(x, y);
    default:
      return wrongType('Split', 'something to cut, then a separator or a chunk size', x, y);
  }
}
