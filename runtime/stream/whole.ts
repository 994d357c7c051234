// For what reads all of a value: a copy in which nothing is left to wait for.

import { BackslashError } from '../error.js';
import { spend } from '../limits.js';
import { stateOf } from '../render.js';
import { entriesOf, listOf } from '../values/collections.js';
import { hasOwnJson, ownText, serialOf } from '../values/conversions.js';
import { display } from '../values/display.js';
import { isMap, iterates, KIND, kindOf, shapeOf } from '../values/kind.js';
import { isRange } from '../values/sequence.js';
import { settled, type Task, watchPromises } from './promises.js';
import { isAsync, isAsyncIterable, listed } from './sequences.js';

/** `json` goes through each `toJSON`. A `pack` gets instances as they are. */
type Reader = 'text' | 'json' | 'pack';

/** What is deeper may be a cycle, and is left to the copy. */
const DEEPEST_SCAN = 24;
/** A sequence of this length is remembered, so that a loop does not scan it in every round. */
const LONG = 64;
/** A pack may never read a getter, and getters may lead on without end, so only so many in a row are run for it. */
const GETTERS_FOR_PACK = 3;

export const isScalar = (value: unknown): boolean => typeof value !== 'object';

const hasNoClass = (object: object): boolean => {
  const parent = Object.getPrototypeOf(object);
  return !parent || !Object.getPrototypeOf(parent);
};

/** Whether the reader never looks inside a value. */
function isOpaque(value: object, reader: Reader): boolean {
  const shape = shapeOf(value);
  if (shape === 'sequence') return !Array.isArray(value) && (ArrayBuffer.isView(value) || isRange(value));
  if (shape !== 'object') return true;
  if (hasNoClass(value) || isMap(value)) return false;
  if (reader === 'pack' || (reader === 'text' && (hasOwnJson(value) || ownText(value) !== undefined))) return true;
  // A copy would lose the getters of its class.
  return !iterates(value) && areFieldsReady(value, 0);
}

const newScanned = (): WeakSet<object> => new WeakSet();

function areReady(sequence: object, depth: number): boolean {
  const elements = listOf(sequence);
  const scanned = elements.length >= LONG ? stateOf('scanned', newScanned) : undefined;
  if (scanned?.has(sequence)) return true;
  for (let i = 0; i < elements.length; i++) if (!scan(elements[i], depth)) return false;
  scanned?.add(sequence);
  return true;
}

/** It runs no getter, `toJSON` or iterator of the data, and gives up where it meets one. */
function scan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const kind = (value as { [KIND]?: string })[KIND];
  if (kind && kind !== 'sequence') return true;
  if (depth >= DEEPEST_SCAN || isAsync(value)) return false;
  spend(1);
  const shape = shapeOf(value);
  if (shape === 'sequence') return isOpaque(value, 'text') || areReady(value, depth + 1);
  if (shape !== 'object') return true;
  if (isMap(value)) return entriesOf(value).every(([, field]) => scan(field, depth + 1));
  return hasNoClass(value) && !iterates(value) && !hasOwnJson(value) && areFieldsReady(value, depth + 1);
}

function areFieldsReady(object: object, depth: number): boolean {
  for (const key of Object.keys(object)) {
    const { get, value } = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    if (get || !scan(value, depth)) return false;
  }
  return true;
}

/** Whether a value surely holds nothing to wait for. */
export const isReady = (value: unknown): boolean => typeof value !== 'object' || scan(value, 0);

const field = (value: unknown): PropertyDescriptor => ({ value, enumerable: true, writable: true, configurable: true });

/** A copy may be written as JSON later, and must then hide what its original hides. */
function withJsonOf(original: object, copy: unknown): unknown {
  if (copy === original || !hasOwnJson(original) || hasOwnJson(copy)) return copy;
  return Object.defineProperty(copy, 'toJSON', { value: (key: string) => original.toJSON(key) });
}

/** The copy of an instance for JSON or YAML. A stored group also keeps a value's text, so it has the original's. */
class InstanceCopy {
  readonly #original: object;

  constructor(original: object) {
    this.#original = original;
  }

  toString(): string | undefined {
    return ownText(this.#original);
  }
}

/** The same for a value with a `toJSON`, which has been called already. */
class Converted {
  json: unknown;

  constructor(private readonly original: object) {}

  toJSON(): unknown {
    return this.json;
  }

  toString(): string {
    try {
      return display(this.original);
    } catch (error) {
      // The fields that `toJSON` hides have not been awaited.
      if (error instanceof BackslashError && error.code === 'promise-in-data') return display(this.json);
      throw error;
    }
  }
}

/** Copies each container once, so a cycle stays a cycle, and each getter runs once. */
class Copier {
  readonly #copies = new Map<object, unknown>();
  #getters = 0;

  constructor(private readonly reader: Reader) {}

  *copy(given: unknown, key: string): Task {
    const value = yield* settled(given);
    if (isReady(value)) return value;
    const object = value as object;
    if (this.#copies.has(object)) return this.#copies.get(object);
    if (this.reader !== 'json' || !hasOwnJson(object)) return withJsonOf(object, yield* this.#container(object));
    const converted = new Converted(object);
    this.#copies.set(object, converted);
    const json = yield* settled(serialOf(object, key));
    converted.json = isReady(json) ? json : yield* this.#container(json as object);
    return converted;
  }

  *#container(value: object): Task {
    if (isAsyncIterable(value)) return yield* this.#elements(value, (yield* listed(value)) as unknown[]);
    if (isOpaque(value, this.reader)) return value;
    if (kindOf(value) === 'sequence') {
      const elements = yield* this.#elements(value, listOf(value));
      return this.reader === 'pack' && value instanceof Set ? new Set(elements) : elements;
    }
    watchPromises(value, 1);
    if (!isMap(value)) return yield* this.#fields(value);
    const copy = new Map<unknown, unknown>();
    this.#copies.set(value, copy);
    for (const [key, part] of entriesOf(value))
      copy.set(key, yield* this.copy(part, typeof key === 'string' ? key : ''));
    return copy;
  }

  *#elements(sequence: object, elements: readonly unknown[]): Task<unknown[]> {
    const copy: unknown[] = [];
    this.#copies.set(sequence, copy);
    watchPromises(elements, 1);
    for (let i = 0; i < elements.length; i++) copy.push(yield* this.copy(elements[i], `${i}`));
    return copy;
  }

  *#fields(object: object): Task {
    const copy = this.reader === 'json' && !hasNoClass(object) ? new InstanceCopy(object) : {};
    if (!this.#copies.has(object)) this.#copies.set(object, copy);
    for (const key of Object.keys(object)) {
      const { get, value } = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
      if (get && this.reader === 'pack') Object.defineProperty(copy, key, yield* this.#getter(get.bind(object), key));
      else Object.defineProperty(copy, key, field(yield* this.copy(get ? get.call(object) : value, key)));
    }
    return copy;
  }

  /** A getter that fails stays a getter, and so fails only a pack that reads it. */
  *#getter(get: () => unknown, key: string): Task<PropertyDescriptor> {
    if (this.#getters >= GETTERS_FOR_PACK) return { get, enumerable: true };
    this.#getters++;
    try {
      return field(yield* this.copy(get(), key));
    } catch (error) {
      return {
        enumerable: true,
        get() {
          throw error;
        },
      };
    } finally {
      this.#getters--;
    }
  }
}

export const whole = (value: unknown): Task => new Copier('text').copy(value, '');

/** As `whole`, for what writes JSON or YAML. */
export const serialised = (value: unknown): Task => new Copier('json').copy(value, '');

export const forPack = (value: unknown): Task => new Copier('pack').copy(value, '');

const newOwned = (): WeakMap<object, unknown> => new WeakMap();

/** For a template that changes sequences: each is whole, and the same one every time that it is read. */
export function* owned(given: unknown): Task {
  const value = yield* settled(given);
  if (!isAsyncIterable(value) && kindOf(value) !== 'sequence') return value;
  const copies = stateOf('owned', newOwned);
  if (!copies.has(value as object)) copies.set(value as object, yield* whole(value));
  return copies.get(value as object);
}
