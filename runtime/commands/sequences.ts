import { isMarkup } from '../html/is-markup.js';
import type { Text } from '../html/markup.js';
import { concatenate, toText } from '../html/trust.js';
import { checkLength, reserveText, spend } from '../limits.js';
import { asText } from '../values/conversions.js';
import { display } from '../values/display.js';
import { equalityKey } from '../values/equality.js';
import { expectList, expectText, wrongType } from '../values/expect.js';
import { appendTo } from '../values/growing-list.js';
import { isTrue, kindOf } from '../values/kind.js';

type Lambda = (element: unknown) => unknown;

export function append(item: unknown, whole: unknown): unknown {
  const kind = kindOf(whole);
  if (kind === 'sequence') return appendTo(whole, [item]);
  const first = asText(whole);
  const second = asText(item);
  if (kindOf(first) !== 'text' || kindOf(second) !== 'text')
    wrongType('append', 'an item and a sequence, or two texts', item, whole);
  checkLength(`${first}`.length + `${second}`.length);
  return concatenate([first as Text, second as Text]);
}

export function distinct(sequence: unknown): unknown[] {
  const seen = new Set<unknown>();
  return filter((element) => seen.size < seen.add(equalityKey(element)).size, expectList('distinct', sequence));
}

// These loops visit the holes of a sparse array, which the array's own methods would skip.

export function map(lambda: Lambda, sequence: unknown): unknown[] {
  const elements = expectList('map', sequence);
  const results = [];
  for (let i = 0, count = elements.length; i < count; i++) results.push(lambda(elements[i]));
  return results;
}

export function filter(lambda: Lambda, sequence: unknown): unknown[] {
  const elements = expectList('filter', sequence);
  const kept = [];
  for (let i = 0, count = elements.length; i < count; i++) if (isTrue(lambda(elements[i]))) kept.push(elements[i]);
  return kept;
}

export function groupBy(lambda: Lambda, sequence: unknown): { key: unknown; items: unknown[] }[] {
  const groups = new Map<unknown, { key: unknown; items: unknown[] }>();
  for (const element of expectList('groupBy', sequence)) {
    const key = lambda(element);
    const identity = equalityKey(key);
    const group = groups.get(identity);
    if (group) group.items.push(element);
    else groups.set(identity, { key, items: [element] });
  }
  return [...groups.values()];
}

function joinMarkup(separator: Text, elements: readonly unknown[]): Text {
  const parts: Text[] = [];
  for (const element of elements) {
    if (parts.length) parts.push(separator);
    parts.push(toText(element));
  }
  const joined = concatenate(parts);
  checkLength(`${joined}`.length);
  return joined;
}

export function join(separator: unknown, sequence: unknown): Text {
  const between = expectText('join', separator);
  const elements = expectList('join', sequence);
  if (elements.length > 1) reserveText(between.length * (elements.length - 1));
  // The result is a tree of all its pieces until it is read.
  spend(elements.length);
  if (isMarkup(separator)) return joinMarkup(separator, elements);
  let out = '';
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (typeof element !== 'string' && isMarkup(element)) return joinMarkup(between, elements);
    out += i ? between + display(element) : display(element);
  }
  checkLength(out.length);
  return out;
}

/** As `join`, but null gives no text, as nil does. */
export function joinPresent(separator: unknown, sequence: unknown): Text {
  const elements = expectList('join', sequence);
  return join(separator, elements.includes(null) ? elements.map((element) => element ?? '') : elements);
}
