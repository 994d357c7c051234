import { stateOf } from '../render.js';

/**
 * Work that may have to wait. It yields a promise, and goes on with its value; or `READER`, to wait for the reader.
 * Unlike an async function, it costs no trip through the microtask queue where it need not wait.
 */
export type Task<Result = unknown> = Generator<unknown, Result, unknown>;

export const READER: unique symbol = /* @__PURE__ */ Symbol();

export const isPending = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

/** A value that the render itself works out on first need. It passes for a promise, so that reading it waits. */
export class Later {
  constructor(readonly work: () => Task) {}

  // biome-ignore lint/suspicious/noThenProperty: only `settled` ever takes it for a promise
  then(): void {}
}

export function ignore(): void {}

const SAMPLED = 32;

/** Keeps a promise that leads back to itself from being followed for ever. */
const watched = /* @__PURE__ */ new WeakSet<object>();

/** What it gives is watched too, since the render may have ended by then, or may never read it. */
function watchPromise(promise: Promise<unknown>, depth: number): void {
  if (watched.has(promise)) return;
  watched.add(promise);
  promise.then((result) => watchPromises(result, Math.max(depth, 1)), ignore);
}

function watch(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  // Only a true promise has started: asking another thenable, such as a query builder, would run it.
  if (value instanceof Promise) watchPromise(value, depth);
  else if (depth > 0) watchParts(value, depth - 1);
}

/** A long list with no promise among its first elements is taken for rows, and left alone. */
function watchElements(elements: readonly unknown[]): void {
  for (let i = 0, end = Math.min(elements.length, SAMPLED); i < end; i++) {
    const element = elements[i];
    if (!(element instanceof Promise)) continue;
    element.catch(ignore);
    end = elements.length;
  }
}

function watchParts(container: object, depth: number): void {
  if (Array.isArray(container)) watchElements(container);
  else if (container instanceof Map) for (const field of container.values()) watch(field, depth);
  else if (!ArrayBuffer.isView(container)) {
    for (const key of Reflect.ownKeys(container)) watch(Object.getOwnPropertyDescriptor(container, key)?.value, depth);
  }
}

/** Keeps the promises in the top levels of a value from counting as unhandled, should they fail before they are read. */
export function watchPromises(value: unknown, depth: number): void {
  try {
    watch(value, depth);
  } catch {
    // A proxy that throws is reported where the template reads it.
  }
}

const newResults = (): WeakMap<object, unknown> => new WeakMap();

/** The value, or what it promises. Each promise is asked once in a render. */
export function* settled(value: unknown): Task {
  if (!isPending(value)) return value;
  if (value instanceof Later) return yield* value.work();
  const results = stateOf('promises', newResults);
  if (results.has(value)) return results.get(value);
  const result = yield value;
  results.set(value, result);
  watchPromises(result, 1);
  return result;
}
