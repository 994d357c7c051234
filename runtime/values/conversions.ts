// With iteration, these are the only ways in which a render calls a function of its data.
import { isMap, kindOf, shapeOf } from './kind.js';

/** For a value whose shape is `object`: what its `toString` gives, or false if it is plain or that only names a type. */
export function instanceText(object: object): unknown {
  const text = object.constructor !== Object && typeof object.toString === 'function' && object.toString();
  return !/^\[object /.test(text as string) && text;
}

/** The text of an instance that has one of its own, as a `URL` has. Undefined for any other value. */
export function ownText(value: unknown): string | undefined {
  if (typeof value !== 'object' || value?.constructor === Object || shapeOf(value) !== 'object') return undefined;
  const text = instanceText(value as object);
  return typeof text === 'string' ? text : undefined;
}

/** A value's own text, or else the value. */
export const asText = (value: unknown): unknown => ownText(value) ?? value;

interface Convertible {
  toJSON(key: string): unknown;
}

/** A decimal.js value and a `Buffer` have the method too, but they are a number and a sequence already. */
export function hasOwnJson(value: unknown): value is Convertible {
  if (typeof value !== 'object' || typeof (value as Convertible | null)?.toJSON !== 'function') return false;
  return shapeOf(value) !== 'number' && !ArrayBuffer.isView(value);
}

/** What a value's `toJSON` gives, or else the value. */
export const jsonOf = (value: unknown): unknown => (hasOwnJson(value) ? value.toJSON('') : value);

/** A value as JSON and YAML take it: what its `toJSON` gives, or its own text where it would be written as `{}`. */
export function serialOf(value: unknown, key = ''): unknown {
  if (hasOwnJson(value)) {
    // A plain `Date` is a timestamp, which each format writes in its own way.
    return (value.toJSON as unknown) === Date.prototype.toJSON ? value : value.toJSON(key);
  }
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value.valueOf();
  const isBlank = kindOf(value) === 'object' && !isMap(value) && !Object.keys(value as object).length;
  return isBlank ? asText(value) : value;
}

/** What an object stands for: its JSON if that is a text, number or timestamp, or else its own text. */
export function scalarOf(value: unknown): unknown {
  if (typeof value !== 'object' || shapeOf(value) !== 'object') return value;
  const json = jsonOf(value);
  const shape = shapeOf(json);
  return shape === 'text' || shape === 'number' || shape === 'timestamp' ? json : asText(value);
}
