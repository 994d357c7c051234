import { fail } from '../error.js';
import { spend } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { compareInstants, type Instant } from '../time/instant.js';
import { display } from '../values/display.js';
import { describe, expectList, expectText, wrongType } from '../values/expect.js';
import { readField } from '../values/fields.js';
import { isNil, type Kind, kindOf } from '../values/kind.js';
import { compareTexts } from './comparison.js';

interface Row {
  key: unknown;
  readonly element: unknown;
}

function keyOf(element: unknown, field: string): unknown {
  const kind = kindOf(element);
  if (kind === 'object') return readField(element as object, field);
  return kind === 'nil' || kind === 'null' ? undefined : wrongType('sort', `objects to sort on ${field}`, element);
}

function directionOf(order: unknown): number {
  const word = isNil(order) ? 'asc' : expectText('sort', order);
  if (word !== 'asc' && word !== 'desc')
    fail('bad-value', `\\sort needs order: asc or desc, but got ${describe(order)}`);
  return word === 'asc' ? 1 : -1;
}

/** Kinds without an order of their own go by display form, in which `false` is before `true`. */
function comparerFor(kind: Kind, rows: readonly Row[]): (a: unknown, b: unknown) => number {
  if (kind === 'number') return compareNumbers;
  if (kind === 'timestamp') return (a, b) => compareInstants(a as Instant, b as Instant);
  for (const row of rows) row.key = display(row.key);
  return (a, b) => compareTexts(a as string, b as string);
}

export function sort(sequence: unknown, on?: unknown, order?: unknown): unknown[] {
  const elements = expectList('sort', sequence);
  const field = isNil(on) ? undefined : expectText('sort', on);
  const direction = directionOf(order);
  spend(elements.length * Math.log2(elements.length + 1));

  const rows: Row[] = [];
  const keyless: unknown[] = [];
  let sharedKind: Kind = 'nil';
  for (const element of elements) {
    const key = field === undefined ? element : keyOf(element, field);
    const kind = kindOf(key);
    if (kind === 'nil' || kind === 'null') keyless.push(element);
    else {
      if (rows.length && kind !== sharedKind) wrongType('sort', 'values of one type', rows[0].key, key);
      sharedKind = kind;
      rows.push({ key, element });
    }
  }
  const compare = comparerFor(sharedKind, rows);
  rows.sort((a, b) => direction * compare(a.key, b.key));
  return rows.map((row) => row.element).concat(keyless);
}
