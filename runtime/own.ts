import { MAX_LISTED, spend } from './limits.js';
import { stateOf } from './render.js';
import { listOf } from './values/collections.js';
import { kindOf } from './values/kind.js';
import type { Items } from './values/sequence.js';

/** A sequence as an array that this render may change: the same array each time, and never the caller's. */
export function own(value: unknown): unknown {
  if (typeof value !== 'object' || kindOf(value) !== 'sequence' || (value as Items).length > MAX_LISTED) return value;
  const copies = stateOf('own', () => new WeakMap<object, unknown[]>());
  const known = copies.get(value as object);
  if (known) return known;
  const copy: unknown[] = [];
  copies.set(value as object, copy).set(copy, copy);
  for (const element of listOf(value)) copy.push(own(element));
  spend(copy.length);
  return copy;
}

export function snapshot(items: Items): Items {
  if (!Array.isArray(items)) return items;
  spend(items.length);
  return [...items];
}
