import { fail } from '../error.js';

export type Kind = 'nil' | 'null' | 'boolean' | 'text' | 'number' | 'timestamp' | 'sequence' | 'object';

/**
 * The runtime's own classes state their kind under this key. JSON cannot forge a symbol, and a registered one is
 * shared with the copies of the runtime that bundles hold. Texts, numbers and timestamps display as `toString()`.
 */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('backslash.kind');

export const isMap = (object: unknown): boolean => (object as Map<unknown, unknown>)[Symbol.toStringTag] === 'Map';

/**
 * A value's kind as far as its fields go: an iterable other than an array, typed array or `Set` is an object here.
 * Functions and symbols are nil, so nothing that reads data has to filter them out.
 */
export function shapeOf(value: unknown): Kind {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value !== 'object') return 'nil';
  if (!value) return 'null';
  return Array.isArray(value) ? 'sequence' : ((value as { [KIND]?: Kind })[KIND] ?? foreignShape(value));
}

export const failAsync = (): never => fail('promise-in-data', 'async data needs await or a stream');

function foreignShape(value: object): Kind {
  if (typeof (value as Promise<unknown>).then === 'function') failAsync();
  if (value.constructor === Object) return 'object';
  // `instanceof` would miss values from another realm.
  const tag = (value as Set<unknown>)[Symbol.toStringTag] ?? {}.toString.call(value);
  if (tag === 'Set' || ArrayBuffer.isView(value)) return 'sequence';
  return tag === '[object Date]' ? 'timestamp' : tag === 'Decimal' ? 'number' : 'object';
}

/** For a value whose shape is `object`: whether it is a sequence too, as a generator is. */
export const iterates = (object: unknown): object is Iterable<unknown> =>
  (object as Iterable<unknown>)[Symbol.iterator] && !isMap(object);

export function kindOf(value: unknown): Kind {
  const shape = shapeOf(value);
  return shape === 'object' && iterates(value) ? 'sequence' : shape;
}

export const isNil = (value: unknown): boolean => value === undefined || shapeOf(value) === 'nil';

/** Only nil, null and false are false. */
export const isTrue = (value: unknown): boolean =>
  value === true || (value !== false && value !== null && !isNil(value));
