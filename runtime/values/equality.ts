import { CHARACTERS_PER_STEP, LONGEST_HASHED, spend } from '../limits.js';
import { compareNumbers, numberKey } from '../number/compare.js';
import { compareInstants, type Instant, millisecondsOf } from '../time/instant.js';
import { entriesOf, listOf } from './collections.js';
import { hasOwnJson, jsonOf, ownText } from './conversions.js';
import { descend, display } from './display.js';
import { type Kind, kindOf, shapeOf } from './kind.js';
import { instantIn, quantityOf } from './order.js';
import { isRange, lengthOf } from './sequence.js';

type Path = readonly unknown[];

/** Tells the kinds that differ. In the modern edition, null is of the kind nil. */
export type Kinds = (value: unknown) => Kind;

/** NaN and the infinities, of JavaScript or of decimal.js, are errors in arithmetic but may be tested for equality. */
const hasDigits = (number: unknown): boolean =>
  typeof number === 'number' ? Number.isFinite(number) : ((number as { isFinite?(): boolean }).isFinite?.() ?? true);

const keyOfNumber = (number: unknown): number | string => (hasDigits(number) ? numberKey(number) : Number(number));

const fieldsOf = (object: unknown): Map<string, unknown> =>
  new Map(entriesOf(object).map(([key, field]) => [display(key), field]));

/** An object as it is compared with others: by its own text, or by its JSON if it lists no fields. */
function identityOf(object: unknown): unknown {
  const text = ownText(object);
  if (text === undefined) return hasOwnJson(object) && !entriesOf(object).length ? jsonOf(object) : object;
  // The text of a Day.js value leaves out the milliseconds.
  const json = jsonOf(object);
  return typeof json === 'string' && json !== text && instantIn(json) ? `${text} ${json}` : text;
}

/** An object that stands for a text, number or timestamp is read as one beside `other` of that kind. */
function beside(other: unknown, value: unknown): unknown {
  if (shapeOf(value) !== 'object') return value;
  const shape = shapeOf(other);
  if (shape === 'object') return identityOf(value);
  if (shape === 'text') return ownText(value) ?? value;
  return shape === 'number' || shape === 'timestamp' ? (quantityOf(value) ?? value) : value;
}

function sameElements(a: unknown, b: unknown, kinds: Kinds, aboveA: Path, aboveB: Path): boolean {
  const length = lengthOf(a);
  if (length !== lengthOf(b)) return false;
  if (length > 1 && isRange(a) && isRange(b)) {
    return equal(a.size(), b.size()) && equal(a.at(0), b.at(0)) && equal(a.at(1), b.at(1));
  }
  const [left, right] = [listOf(a), listOf(b)];
  spend(length);
  for (let i = 0; i < length; i++) if (!same(left[i], right[i], kinds, aboveA, aboveB)) return false;
  return true;
}

function sameFields(a: unknown, b: unknown, kinds: Kinds, aboveA: Path, aboveB: Path): boolean {
  const [left, right] = [fieldsOf(a), fieldsOf(b)];
  spend(left.size + right.size);
  if (left.size !== right.size) return false;
  for (const [key, field] of left)
    if (!right.has(key) || !same(field, right.get(key), kinds, aboveA, aboveB)) return false;
  return true;
}

function same(one: unknown, other: unknown, kinds: Kinds, aboveA: Path, aboveB: Path): boolean {
  const a = beside(other, one);
  const b = beside(one, other);
  const kind = kinds(a);
  if (kind !== kinds(b)) return false;
  // Values can share parts, so a comparison may take far longer than making them did.
  spend(kind === 'text' ? `${a}`.length / CHARACTERS_PER_STEP : 1 + aboveA.length);
  if (kind === 'text') return `${a}` === `${b}`;
  if (kind === 'number') {
    return hasDigits(a) && hasDigits(b) ? compareNumbers(a, b) === 0 : Object.is(keyOfNumber(a), keyOfNumber(b));
  }
  if (kind === 'timestamp') return compareInstants(a as Instant, b as Instant) === 0;
  if (kind !== 'sequence' && kind !== 'object') return kind === 'nil' || a === b;
  return (kind === 'sequence' ? sameElements : sameFields)(a, b, kinds, descend(aboveA, a), descend(aboveB, b));
}

const NOWHERE: Path = [];

/** A value that equals only itself among others of these types. */
const isBare = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  typeof value === 'number' ||
  value === undefined ||
  value === null;

/** By structure: numbers by value, objects in any key order, timestamps by instant. */
export function equal(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  if (typeof a === 'number' && typeof b === 'number') return a === b || (Number.isNaN(a) && Number.isNaN(b));
  return isBare(a) && isBare(b) ? a === b : equalBy(kindOf, a, b);
}

export const equalBy = (kinds: Kinds, a: unknown, b: unknown): boolean =>
  a === undefined || b === undefined ? kinds(a) === kinds(b) : same(a, b, kinds, NOWHERE, NOWHERE);

const identity = (value: unknown): unknown => (shapeOf(value) === 'object' ? identityOf(value) : value);

function spell(value: unknown, kinds: Kinds, above: Path): string {
  const kind = kinds(value);
  spend(kind === 'text' ? `${value}`.length / CHARACTERS_PER_STEP : 1 + above.length);
  if (kind === 'text') return `${`${value}`.length}"${value}`;
  if (kind === 'number') return `${keyOfNumber(value)}`;
  if (kind === 'timestamp') return `@${millisecondsOf(value as Instant)}.${(value as Instant).nanosOfMilli ?? 0}`;
  if (kind !== 'sequence' && kind !== 'object') return kind === 'nil' ? kind : `${value}`;
  const path = descend(above, value);
  if (kind === 'sequence') return `[${Array.from(listOf(value), (element) => spell(identity(element), kinds, path))}]`;
  return `{${Array.from(fieldsOf(value), (field) => spell(field, kinds, path)).sort()}}`;
}

/** A `Map` key that two values share exactly when they are `equal`, unless that reads an object as another kind. */
export function equalityKey(value: unknown, kinds: Kinds = kindOf): unknown {
  if (typeof value === 'string' && value.length <= LONGEST_HASHED && value.charCodeAt(0) !== 0) return value;
  // A `Map` takes -0 for 0, and NaN for itself.
  return typeof value === 'number' || typeof value === 'boolean' ? value : keyOfOther(identity(value), kinds);
}

function keyOfOther(value: unknown, kinds: Kinds): unknown {
  if (typeof value === 'boolean') return value;
  const kind = kindOf(value);
  if (kind === 'number') {
    const key = keyOfNumber(value);
    return typeof key === 'number' ? key : '\0' + key;
  }
  // A text is its own key, unless it begins with the mark that all other keys in text form have.
  const key = kind === 'text' && `${value}`[0] !== '\0' ? `${value}` : '\0' + spell(value, kinds, NOWHERE);
  if (key.length > LONGEST_HASHED) spend(key.length);
  return key;
}
