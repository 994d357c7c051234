import { isMarkup } from '../html/is-markup.js';
import type { Text } from '../html/markup.js';
import { textOf } from '../html/parts.js';
import { concatenate } from '../html/trust.js';
import { checkLength, spend } from '../limits.js';
import { ownText } from '../values/conversions.js';
import { equalityKey, type Kinds } from '../values/equality.js';
import { expectList, wrongType } from '../values/expect.js';
import { appendTo } from '../values/growing-list.js';
import { isTrue, kindOf } from '../values/kind.js';
import { isInert } from './join.js';

type Lambda = (element: unknown) => unknown;

/** A longer sequence shares its elements with what grows from it, so that appending in a loop stays linear. */
const LONGEST_COPIED = 32;

const textIn = (value: unknown): Text | undefined =>
  typeof value === 'string' || isMarkup(value) ? value : ownText(value);

export function append(item: unknown, whole: unknown): unknown {
  if (Array.isArray(whole) && whole.length < LONGEST_COPIED) {
    spend(whole.length);
    return [...whole, item];
  }
  if (kindOf(whole) === 'sequence') return appendTo(whole, [item]);
  const first = textIn(whole);
  const second = textIn(item);
  if (first === undefined || second === undefined)
    wrongType('append', 'an item and a sequence, or two texts', item, whole);
  checkLength(textOf(first).length + textOf(second).length);
  if (first && typeof first === 'string' && isMarkup(second) && isInert(second)) return first + second.text;
  return concatenate([first, second]);
}

export function distinct(sequence: unknown, kinds?: Kinds): unknown[] {
  const elements = expectList('distinct', sequence);
  const seen = new Set<unknown>();
  const kept = [];
  for (let i = 0; i < elements.length; i++)
    if (seen.size < seen.add(equalityKey(elements[i], kinds)).size) kept.push(elements[i]);
  return kept;
}

// These loops visit the holes of a sparse array, which the array's own methods would skip.

export function map(lambda: Lambda, sequence: unknown): unknown[] {
  const elements = expectList('map', sequence);
  const results = new Array(elements.length);
  for (let i = 0; i < results.length; i++) results[i] = lambda(elements[i]);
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
  const elements = expectList('groupBy', sequence);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const key = lambda(element);
    const identity = equalityKey(key);
    const group = groups.get(identity);
    if (group) group.items.push(element);
    else groups.set(identity, { key, items: [element] });
  }
  return [...groups.values()];
}
