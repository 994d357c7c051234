import { CHARACTERS_PER_STEP, spend } from '../limits.js';
import { isIterated } from '../values/collections.js';
import { asText, ownText } from '../values/conversions.js';
import { display } from '../values/display.js';
import { equal } from '../values/equality.js';
import { wrongType } from '../values/expect.js';
import { hasField, keyIn } from '../values/fields.js';
import { takeFirst } from '../values/iterables.js';
import { kindOf } from '../values/kind.js';
import { isPlain } from '../values/plain.js';
import { isRange } from '../values/sequence.js';
import { paidKey, paidList, paidText, payForSearch } from './paid.js';

type Equality = typeof equal;

function hasElement(elements: readonly unknown[], item: unknown, isEqual: Equality): boolean {
  if (typeof item === 'string') spend((elements.length * item.length) / CHARACTERS_PER_STEP);
  for (let i = 0; i < elements.length; i++) if (isEqual(elements[i], item)) return true;
  return false;
}

/** It takes no more than it needs, since the iterable may be endless. */
function yieldsElement(iterable: Iterable<unknown>, item: unknown, isEqual: Equality): boolean {
  for (let i = 0; ; i++) {
    const elements = takeFirst(iterable, i + 1);
    if (i >= elements.length) return false;
    spend(1);
    if (hasElement([elements[i]], item, isEqual)) return true;
  }
}

function hasText(whole: unknown, part: unknown): boolean {
  const text = paidText(whole);
  const sought = paidText(part);
  payForSearch(text, sought);
  return text.includes(sought);
}

function hasKey(object: object, key: unknown): boolean {
  const name = paidKey(display(key));
  const text = ownText(object);
  // What the class of a URL calls its parts says nothing about this one's text.
  if (text !== undefined) return Object.hasOwn(object, name) || hasText(text, name);
  return hasField(object, keyIn(object, name));
}

export function contains(whole: unknown, part: unknown, isEqual: Equality = equal): boolean {
  if (Array.isArray(whole)) return hasElement(paidList(whole), part, isEqual);
  if (typeof whole === 'string' && typeof part === 'string') return hasText(whole, part);
  if (typeof part === 'string' && isPlain(whole) && Object.hasOwn(whole, paidKey(part))) return true;
  const kind = kindOf(whole);
  if (kind === 'sequence') {
    if (isIterated(whole)) return yieldsElement(whole, part, isEqual);
    return isRange(whole) ? whole.contains(part) : hasElement(paidList(whole), part, isEqual);
  }
  const sought = asText(part);
  const partKind = kindOf(sought);
  if (kind === 'text' && partKind === 'text') return hasText(whole, sought);
  if (kind === 'object' && (partKind === 'nil' || partKind === 'null')) return false;
  if (kind === 'object' && (partKind === 'text' || partKind === 'number')) return hasKey(whole as object, sought);
  wrongType('contains', 'two texts, a sequence and an item, or an object and a key', whole, part);
}
