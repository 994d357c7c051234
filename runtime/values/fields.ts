import { fail } from '../error.js';
import { display } from './display.js';
import { isMap, shapeOf } from './kind.js';

/**
 * An object on which `view.name` and `'name' in view` follow the language's rules. Compiled code reads fields itself,
 * so that each read has its own inline cache; ordinary objects are their own view.
 */
type View = Record<string | symbol, unknown>;

/** The view of nil and null. */
export const NO_FIELDS: View = /* @__PURE__ */ Object.create(null);
const INHERITED = {};

/** True once something has been assigned to `Object.prototype`, which templates must not see. */
function isPolluted(): true | undefined {
  for (const _ in INHERITED) return true;
}

/** For a value whose shape is `object`. A class's getters count, and what every object inherits does not. */
export const hasField = (object: object, key: string): boolean =>
  isMap(object)
    ? (object as Map<string, unknown>).has(key)
    : key in INHERITED
      ? Object.hasOwn(object, key)
      : key in object;

/** For a field that `hasField` has found. */
export const readField = (object: object, key: string): unknown =>
  isMap(object) ? (object as Map<string, unknown>).get(key) : (object as View)[key];

/** The key under which an object has the field `name`: a `Map` may be keyed by the number that displays so. */
export const keyIn = (object: object, name: string): string =>
  isMap(object) && !hasField(object, name) && display(Number(name)) === name ? (Number(name) as never) : name;

/** The names of the fields that `entriesOf` lists. It runs no getter. */
export const namesOf = (object: unknown): string[] =>
  isMap(object) ? Array.from(object as Map<unknown, unknown>, ([key]) => display(key)) : Object.keys(object as object);

/** The slow view, right for every value and name. It fails only when a field is asked of a value that has none. */
export function guardedFields(value: unknown): View {
  const has = (_: View, key: string): boolean => {
    const kind = shapeOf(value);
    if (kind === 'object') return hasField(value as object, key);
    return kind !== 'nil' && kind !== 'null' && fail('no-such-field', `a ${kind} has no field "${key}"`);
  };
  return new Proxy(NO_FIELDS, {
    has,
    get: (_, key: string) => (has(_, key) ? readField(value as object, key) : undefined),
  });
}

/** Whether a value is its own view. A `Map` has a tag; and a promise must fail only when it is read. */
const isOrdinary = (value: View): boolean =>
  (value.constructor === Object || (!value[Symbol.toStringTag] && !value.then && shapeOf(value) === 'object')) &&
  !isPolluted();

/** The view for `\value.name`, where the name is none of `Object.prototype`'s. It never throws by itself. */
export const fields = (value: unknown): View =>
  value === undefined || value === null
    ? NO_FIELDS
    : isOrdinary(value as View)
      ? (value as View)
      : guardedFields(value);

/** The view of a loop's element, whose fields become variables. Other values than objects bring none. */
export const spread = (element: unknown): View =>
  element && isOrdinary(element as View) ? (element as View) : guardedSpread(element);

/** The same, for the names that `Object.prototype` has. */
export const guardedSpread = (element: unknown): View =>
  shapeOf(element) === 'object' ? guardedFields(element) : NO_FIELDS;
