import { fail } from '../error.js';
import { display } from './display.js';
import { kindOf, tagOf } from './kind.js';

/**
 * An object on which `view.name` and `'name' in view` follow the language's rules. Compiled code reads fields itself,
 * so that each read has its own inline cache; ordinary objects are their own view.
 */
export type View = Record<string, unknown>;

const NO_FIELDS: View = /* @__PURE__ */ Object.create(null);

/** True once something has been assigned to `Object.prototype`, which templates must not see. */
function isPolluted(): boolean {
  for (const _ in NOTHING) return true;
  return false;
}
const NOTHING = {};

export function hasField(object: object, key: string): boolean {
  if (tagOf(object) === 'Map') return (object as Map<unknown, unknown>).has(mapKey(object, key));
  if (Object.hasOwn(object, key)) return true;
  // A class's getters count, but not `Object.prototype`, of this realm or another, which is the root that has `valueOf`.
  const parent = Object.getPrototypeOf(object);
  const isRoot = parent && !Object.getPrototypeOf(parent) && Object.hasOwn(parent, 'valueOf');
  return !!parent && !isRoot && key !== 'constructor' && hasField(parent, key);
}

/** A `Map` may be keyed by numbers, which templates know by their display form. */
const mapKey = (map: object, key: string): unknown =>
  !(map as Map<unknown, unknown>).has(key) && display(Number(key)) === key ? Number(key) : key;

/** The field of a value whose kind is `object`, for a name that is known only while rendering. */
export function readField(object: object, key: string): unknown {
  if (tagOf(object) === 'Map') return (object as Map<unknown, unknown>).get(mapKey(object, key));
  return hasField(object, key) ? (object as View)[key] : undefined;
}

/** The slow view, right for every value and name. It fails only when a field is asked of a value that has none. */
export function guardedFields(value: unknown): View {
  const isObject = (key: string): boolean => {
    const kind = kindOf(value);
    if (kind === 'object' || kind === 'nil' || kind === 'null') return kind === 'object';
    fail(
      'no-such-field',
      `a ${kind} has no field "${key}": write {\\name}.${key} for text, or \\size \\name for a length`,
    );
  };
  return new Proxy(NO_FIELDS, {
    has: (_, key: string) => isObject(key) && hasField(value as object, key),
    get: (_, key: string) => (isObject(key) ? readField(value as object, key) : undefined),
  });
}

/** The view for `\value.name`, where the name is none of `Object.prototype`'s. It never throws by itself. */
export function fields(value: unknown): View {
  if (value === undefined || value === null) return NO_FIELDS;
  return (value.constructor === Object || isInstance(value)) && !isPolluted() ? (value as View) : guardedFields(value);
}

const isInstance = (value: unknown): boolean =>
  tagOf(value) === 'Object' && !(value as View).then && kindOf(value) === 'object';

/** The view of a loop's element, whose fields become variables. Other values than objects bring none. */
export const spread = (element: unknown): View =>
  (element as View | undefined)?.constructor === Object || kindOf(element) === 'object' ? fields(element) : NO_FIELDS;

/** The same, for the names that `Object.prototype` has. */
export const guardedSpread = (element: unknown): View =>
  kindOf(element) === 'object' ? guardedFields(element) : NO_FIELDS;
