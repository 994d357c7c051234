import { isMarkup } from '../html/is-markup.js';
import type { Text } from '../html/markup.js';
import { concatenate, toText } from '../html/trust.js';
import { CHARACTERS_PER_STEP, checkLength, reserveText, spend } from '../limits.js';
import { display } from '../values/display.js';
import { equal, equalityKey } from '../values/equality.js';
import { expectList, expectText, wrongType } from '../values/expect.js';
import { hasField, keyIn } from '../values/fields.js';
import { appendTo } from '../values/growing-list.js';
import { isTrue, kindOf } from '../values/kind.js';
import { isRange } from '../values/sequence.js';
import { paidKey, paidList, paidText, payForSearch } from './paid.js';

type Lambda = (element: unknown) => unknown;

export function append(item: unknown, whole: unknown): unknown {
  const kind = kindOf(whole);
  if (kind === 'sequence') return appendTo(whole, [item]);
  if (kind !== 'text' || kindOf(item) !== 'text')
    wrongType('append', 'an item and a sequence, or two texts', item, whole);
  checkLength(`${whole}`.length + `${item}`.length);
  return concatenate([whole as Text, item as Text]);
}

function hasElement(elements: readonly unknown[], item: unknown): boolean {
  if (typeof item === 'string') spend((elements.length * item.length) / CHARACTERS_PER_STEP);
  for (const element of elements) {
    if (equal(element, item)) return true;
  }
  return false;
}

export function contains(whole: unknown, part: unknown): boolean {
  const kind = kindOf(whole);
  if (kind === 'sequence') return isRange(whole) ? whole.contains(part) : hasElement(paidList(whole), part);
  const partKind = kindOf(part);
  if (kind === 'text' && partKind === 'text') {
    const [text, sought] = [paidText(whole), paidText(part)];
    payForSearch(text, sought);
    return text.includes(sought);
  }
  if (kind === 'object' && (partKind === 'nil' || partKind === 'null')) return false;
  if (kind === 'object' && (partKind === 'text' || partKind === 'number'))
    return hasField(whole as object, keyIn(whole as object, paidKey(display(part))));
  wrongType('contains', 'two texts, a sequence and an item, or an object and a key', whole, part);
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
  if (typeof separator !== 'string') return joinMarkup(separator as Text, elements);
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
