import { paidList, paidText } from '../commands/paid.js';
import { fail } from '../error.js';
import { reserveElements, spend } from '../limits.js';
import { expectInteger } from '../number/integer.js';
import { widthAt } from '../values/code-points.js';
import { listOf } from '../values/collections.js';
import { asText } from '../values/conversions.js';
import { describe, expectList, wrongType } from '../values/expect.js';
import { isTrue, kindOf } from '../values/kind.js';
import { isRange } from '../values/sequence.js';

export function flatten(sequence: unknown): unknown[] {
  const lists = Array.from(expectList('flatten', sequence), (element) =>
    kindOf(element) === 'sequence' ? listOf(element) : [element],
  );
  reserveElements(lists.reduce((count, list) => count + list.length, 0));
  const flat = [];
  for (const list of lists) for (let i = 0; i < list.length; i++) flat.push(list[i]);
  return flat;
}

/** What an array takes in memory before it holds anything. */
const STEPS_PER_CHUNK = 2;

export function chunk(size: unknown, sequence: unknown): unknown[][] {
  const length = expectInteger('chunk', size);
  if (length < 1) fail('out-of-range', `\\chunk needs a size from 1 up, but got ${describe(size)}`);
  const elements = expectList('chunk', sequence);
  spend(elements.length + (elements.length / length) * STEPS_PER_CHUNK);
  const chunks = [];
  for (let from = 0; from < elements.length; from += length) chunks.push(elements.slice(from, from + length));
  return chunks;
}

function lastCodePoints(text: string, count: number): string {
  let from = text.length;
  for (let left = count; left > 0 && from > 0; left--) from -= widthAt(text, from - 2);
  return text.slice(from);
}

export function takeLast(count: unknown, given: unknown): unknown {
  const value = kindOf(given) === 'object' ? asText(given) : given;
  const most = Math.max(expectInteger('takeLast', count), 0);
  const kind = kindOf(value);
  if (kind === 'text') return lastCodePoints(paidText(value), most);
  if (kind !== 'sequence') wrongType('takeLast', 'text or a sequence', value);
  // From the far end, since the length of a very long range is not exact.
  if (!Array.isArray(value) && isRange(value)) return value.reverse().slice(0, most).reverse();
  const elements = Array.isArray(value) ? value : paidList(value);
  return paidList(elements.slice(Math.max(elements.length - most, 0)));
}

export function find(test: (element: unknown) => unknown, sequence: unknown): unknown {
  const elements = expectList('find', sequence);
  for (let i = 0, count = elements.length; i < count; i++) if (isTrue(test(elements[i]))) return elements[i];
  return undefined;
}
