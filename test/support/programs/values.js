// The interpreter's values, and what each edition makes of them.

/** The program is at fault, and the compiled one must fail too. */
export class Fault extends Error {}
/** The program does too much to be worth comparing. */
export class TooLong extends Error {}

export function fault() {
  throw new Fault();
}

export const isNothing = (value) => value === undefined || value === null;

/** Objects become maps, which have no inherited keys. */
export function fromData(value) {
  if (Array.isArray(value)) return value.map(fromData);
  if (typeof value !== 'object' || !value) return value;
  return new Map(Object.entries(value).map(([key, field]) => [key, fromData(field)]));
}

export function show(value, isNested = false) {
  if (Array.isArray(value)) return `[${value.map((item) => show(item, true)).join(', ')}]`;
  if (value instanceof Map) return `{${[...value].map(([key, item]) => `"${key}": ${show(item, true)}`).join(', ')}}`;
  if (typeof value === 'string' && value.length > 10_000) throw new TooLong();
  if (!isNested || typeof value === 'number') return `${value ?? (value === null ? null : '')}`;
  return typeof value === 'string' ? `"${value}"` : `<${value === undefined ? 'nil' : value}>`;
}

export function equal(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (!(a instanceof Map && b instanceof Map)) return a === b;
  return a.size === b.size && [...a].every(([key, item]) => b.has(key) && equal(item, b.get(key)));
}

export function sizeOf(value) {
  if (value instanceof Map) return value.size;
  return typeof value === 'string' || Array.isArray(value) ? [...value].length : fault();
}

export const EDITIONS = {
  classic: {
    isModern: false,
    plain: (value) => value,
    isTrue: (value) => !isNothing(value) && value !== false,
  },
  modern: {
    isModern: true,
    plain: (value) => value ?? undefined,
    isTrue: (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value)),
  },
};
