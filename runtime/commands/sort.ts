import { fail } from '../error.js';
import { spend } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { remembered } from '../remembered.js';
import { compareInstants, type Instant, millisecondsOf } from '../time/instant.js';
import { display } from '../values/display.js';
import { describe, expectList, expectText, wrongType } from '../values/expect.js';
import { isNil, kindOf, shapeOf } from '../values/kind.js';
import { indexOfStray, orderable } from '../values/order.js';
import { ABSENT, follow, hasPart, pathOf } from '../values/paths.js';
import { isPlain } from '../values/plain.js';
import { type Comparer, sortedIndices } from './merge-sort.js';
import { failUnknown, spelt } from './unknown-field.js';

/** Comparing by a language's rules takes about this many times as long. */
const STEPS_PER_COLLATION = 4;

function keysOn(field: string, elements: readonly unknown[]): unknown[] {
  const path = pathOf(field);
  const isOwnName = path.length === 1 && !(field in Object.prototype);
  const keys = new Array(elements.length);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (isOwnName && isPlain(element)) {
      const key = element[field];
      keys[i] = key !== undefined || field in element ? key : ABSENT;
      continue;
    }
    const shape = shapeOf(element);
    if (shape === 'object' || hasPart(element, path[0].step)) keys[i] = follow(element, path);
    else if (shape === 'nil' || shape === 'null') keys[i] = ABSENT;
    else wrongType('sort', `objects to sort on ${field}`, element);
  }
  return keys;
}

function directionOf(order: unknown): number {
  const word = isNil(order) ? 'asc' : expectText('sort', order);
  if (word !== 'asc' && word !== 'desc')
    fail('bad-value', `\\sort needs order: asc or desc, but got ${describe(order)}`);
  return word === 'asc' ? 1 : -1;
}

const collatorFor = /* @__PURE__ */ remembered((locale) => {
  try {
    // Left to itself, `Intl` would replace a language that it lacks with the machine's.
    return new Intl.Collator([locale, 'en']).compare as Comparer;
  } catch {
    fail('bad-locale', `${describe(locale)} is not a language tag`);
  }
});

function arePrimitive(keys: readonly unknown[]): boolean {
  const areTexts = typeof keys[0] === 'string';
  for (let i = 0; i < keys.length; i++)
    if (areTexts ? typeof keys[i] !== 'string' : !Number.isFinite(keys[i])) return false;
  return true;
}

/** Kinds without an order of their own go by display form, in which `false` is before `true`. */
function orderOf(given: readonly unknown[], direction: number, collator: Comparer | undefined): number[] {
  if (arePrimitive(given)) return sortedIndices(given, direction, typeof given[0] === 'string' ? collator : undefined);
  const keys = orderable(given);
  const stray = indexOfStray(keys);
  if (stray >= 0) wrongType('sort', 'values of one type', given[0], given[stray]);
  const kind = kindOf(keys[0]);
  if (kind === 'number') return sortedIndices(keys, direction, compareNumbers);
  if (kind !== 'timestamp') return sortedIndices(keys.map(display), direction, collator);
  const instants = keys as Instant[];
  return instants.length < 2 || instants.some((instant) => instant.nanosOfMilli)
    ? sortedIndices(keys, direction, compareInstants as Comparer)
    : sortedIndices(instants.map(millisecondsOf), direction);
}

const isKeyless = (key: unknown): boolean =>
  typeof key !== 'string' && typeof key !== 'number' && (key === null || isNil(key));

function inOrder(elements: readonly unknown[], order: readonly number[]): unknown[] {
  const sorted = new Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[i] = elements[order[i]];
  return sorted;
}

function sortBy(sequence: unknown, on: unknown, order: unknown, locale: unknown, needsField: boolean): unknown[] {
  const elements = expectList('sort', sequence);
  const field = isNil(on) ? undefined : expectText('sort', on);
  const direction = directionOf(order);
  const collator = isNil(locale) ? undefined : collatorFor(expectText('sort', locale));
  spend(elements.length * Math.log2(elements.length + 1) * (collator ? STEPS_PER_COLLATION : 1));

  const keys = field === undefined ? elements : keysOn(field, elements);
  if (arePrimitive(keys))
    return inOrder(elements, sortedIndices(keys, direction, typeof keys[0] === 'string' ? collator : undefined));
  if (needsField && field !== undefined && keys.every(isKeyless)) {
    if (keys.every((key) => key === ABSENT)) failUnknown(field, elements);
    // A dotted name also ends at an object that is null.
    spelt(field, elements);
  }

  const keyed: number[] = [];
  const keyless: unknown[] = [];
  for (let i = 0; i < keys.length; i++) {
    if (isKeyless(keys[i])) keyless.push(elements[i]);
    else keyed.push(i);
  }
  const present = keyed.map((index) => keys[index]);
  return orderOf(present, direction, collator)
    .map((index) => elements[keyed[index]])
    .concat(keyless);
}

export const sort = (sequence: unknown, on?: unknown, order?: unknown, locale?: unknown): unknown[] =>
  sortBy(sequence, on, order, locale, false);

/** As `sort`, but a field that no element has is an error. */
export const sortKnown = (sequence: unknown, on?: unknown, order?: unknown, locale?: unknown): unknown[] =>
  sortBy(sequence, on, order, locale, true);
