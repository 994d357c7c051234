export type Fields = Record<string, unknown>;

/** The quick test for what `{…}` and `JSON.parse` make. If it passes, the shape is `object`. */
export const isPlain = (value: unknown): value is Fields =>
  (value as Fields | undefined)?.constructor === Object && typeof (value as Fields).then !== 'function';

/** Quicker than `Object.hasOwn`, and free for the key of a `for…in`. */
export const hasOwn = /* @__PURE__ */ (() => Object.prototype.hasOwnProperty)();

/** Assigning `__proto__` would set the prototype. */
export function setField(object: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
