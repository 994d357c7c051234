import { paidKey } from './commands/paid.js';
import { fail } from './error.js';
import { CHARACTERS_PER_STEP, spend } from './limits.js';
import { expectInteger } from './number/integer.js';
import { characterAt } from './values/code-points.js';
import { firstOf } from './values/collections.js';
import { asText } from './values/conversions.js';
import { display } from './values/display.js';
import { describe, expectText, wrongType } from './values/expect.js';
import { hasField, keyIn, NO_FIELDS, readField } from './values/fields.js';
import { isMap, isNil, kindOf, shapeOf } from './values/kind.js';
import { type Fields, hasOwn, isPlain } from './values/plain.js';
import { indexed } from './values/sequence.js';
import { isSlipFor } from './values/spelling.js';

/** Under `strict`, what a read finds where nothing has the name. */
export const MISSING: unique symbol = /* @__PURE__ */ Symbol();

function failMissing(name: string, view: object | undefined): never {
  if (!view) fail('missing-value', `there is no variable or field "${name}"`);
  if (view === NO_FIELDS) fail('missing-value', `there is no field "${name}": the value before it is nil or null`);
  const meant = Object.keys(view).find((key) => isSlipFor(name, key));
  fail('missing-value', `there is no field "${name}"${meant ? `; did you mean ${meant}?` : ''}`);
}

/** For a read that must find something: a variable, or a field of `view`. */
export const present = (value: unknown, name: string, view?: object): unknown =>
  value === MISSING ? failMissing(name, view) : value;

export const withDefault = (fallback: unknown, value: unknown): unknown => (isNil(value) ? fallback : value);

function keyOf(form: string, given: unknown): string {
  if (typeof given === 'string') return paidKey(given);
  const key = asText(given);
  const kind = kindOf(key);
  if (kind !== 'text' && kind !== 'number') wrongType(form, 'text or a number as a key', key);
  return paidKey(display(key));
}

/** An object with more fields would be a table to the engine too. */
const MOST_PLAIN_FIELDS = 16;

/** A plain object would put "2" before "10". Under the other names, a function from the data would come to be called. */
const suitsPlainObject = (key: string): boolean =>
  key.charCodeAt(0) > 57 && key !== 'then' && key !== 'toJSON' && !(key in Object.prototype);

function makeMap(items: readonly unknown[]): Map<string, unknown> {
  const object = new Map<string, unknown>();
  for (let i = 0; i < items.length; i += 2) object.set(keyOf('{…}', items[i]), items[i + 1]);
  return object;
}

/** `\{…}`, from keys and values in turn. It is a plain object where it can be, since that is far quicker to read. */
export function makeObject(items: readonly unknown[]): object {
  if (items.length > 2 * MOST_PLAIN_FIELDS) return makeMap(items);
  const object: Fields = {};
  for (let i = 0; i < items.length; i += 2) {
    const key = items[i];
    if (typeof key !== 'string' || !suitsPlainObject(paidKey(key))) return makeMap(items);
    object[key] = items[i + 1];
  }
  return object;
}

function elementOf(target: unknown, position: number): unknown {
  if (kindOf(target) === 'text') {
    const text = `${target}`;
    spend(text.length / CHARACTERS_PER_STEP);
    return (position < 0 ? undefined : characterAt(text, position)) ?? MISSING;
  }
  const items = indexed(firstOf(target, position + 1));
  return position >= 0 && position < items.length ? items.at(position) : MISSING;
}

/** `\. target key` */
export function index(target: unknown, key: unknown, isRequired?: boolean): unknown {
  if (typeof key === 'string') {
    if (isPlain(target) && hasOwn.call(target, paidKey(key))) return target[key];
    if (target instanceof Map && isMap(target) && target.has(paidKey(key))) return target.get(key);
  } else if (typeof key === 'number' && Array.isArray(target) && key >>> 0 === key && key < target.length)
    return target[key];
  return indexOthers(target, key, isRequired);
}

function indexOthers(target: unknown, key: unknown, isRequired: boolean | undefined): unknown {
  // An iterable instance has both fields and elements.
  const kind = kindOf(key) === 'number' ? kindOf(target) : shapeOf(target);
  let found: unknown = MISSING;
  if (kind === 'object' && typeof key === 'object' && isMap(target) && hasField(target as object, key as never))
    return readField(target as object, key as never);
  if (kind === 'object') {
    const name = key === null || isNil(key) ? undefined : keyIn(target as object, keyOf('.', key));
    if (name !== undefined && hasField(target as object, name)) found = readField(target as object, name);
  } else if ((kind === 'text' || kind === 'sequence') && kindOf(key) !== 'text')
    found = elementOf(target, expectInteger('.', key));
  else if (kind !== 'nil' && kind !== 'null') {
    fail(
      'no-such-field',
      `${describe(target)} cannot be indexed by ${describe(key)}: only objects have fields, and only sequences and texts have elements`,
    );
  }
  if (found !== MISSING) return found;
  return isRequired ? fail('missing-value', `${describe(target)} has nothing at ${describe(key)}`) : undefined;
}

/** Which of the templates that were compiled for a computed include `path` names. */
export function chooseInclude(path: unknown, choices: ReadonlyMap<string, number>): number {
  const chosen = choices.get(expectText('include', path).replaceAll('\\', '/'));
  return chosen ?? fail('unknown-include', `${describe(path)} names no template that was compiled for this include`);
}
