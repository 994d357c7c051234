import { fail } from './error.js';
import { numberKey } from './number/compare.js';
import { type Exact, toDouble } from './number/exact.js';
import { isWhole } from './number/integer.js';
import type { Timestamp } from './time/timestamp.js';
import { entriesOf, listOf } from './values/collections.js';
import { display } from './values/display.js';
import { isMap, isNil, iterates, KIND, type Kind } from './values/kind.js';
import { type Fields, setField } from './values/plain.js';

/** The nearest JavaScript number, or a bigint for a whole number whose digits that would change. */
function plainNumber(exact: Exact): number | bigint {
  const nearest = toDouble(exact);
  if (!Number.isFinite(nearest)) fail('out-of-range', `${exact} is too large to give to a pack's function`);
  if (numberKey(exact) === nearest || !isWhole(exact)) return nearest;
  const power = 10n ** BigInt(Math.abs(exact.scale));
  return exact.scale < 0 ? BigInt(exact.units) * power : BigInt(exact.units) / power;
}

function isPlainObject(value: object): boolean {
  const parent = Object.getPrototypeOf(value);
  return !parent || parent === Object.prototype;
}

/** Templates make their objects as maps, so only a subclass is surely the caller's own. */
const isPlainMap = (value: object): boolean => (value instanceof Map ? value.constructor === Map : isMap(value));

/** An iterator, which the function would use up, or an iterable of no class. Others have methods that it may need. */
const isBareIterable = (value: object): boolean =>
  iterates(value) && (typeof (value as Partial<Iterator<unknown>>).next === 'function' || isPlainObject(value));

/**
 * Values as JavaScript knows them. Containers are copied, since they may be constants of the compiled module;
 * each is copied once, so that cycles end, and in a queue, so that depth costs no stack.
 */
function plainValues(values: readonly unknown[]): unknown[] {
  let copies: Map<object, unknown[] | Fields> | undefined;

  function plain(value: unknown): unknown {
    if (typeof value !== 'object' || !value) return value;
    const kind = (value as { [KIND]?: Kind })[KIND];
    if (kind === 'text') return `${value}`;
    if (kind === 'number') return plainNumber(value as Exact);
    if (kind === 'timestamp') return new Date((value as Timestamp).getTime());
    const isList = kind === 'sequence' || Array.isArray(value) || isBareIterable(value);
    if (!isList && !isPlainObject(value) && !isPlainMap(value)) return value;
    copies ??= new Map();
    if (!copies.has(value)) copies.set(value, isList ? [] : {});
    return copies.get(value);
  }

  const result = values.map((value) => (isNil(value) ? undefined : plain(value)));
  for (const [original, copy] of copies ?? []) {
    if (Array.isArray(copy)) for (const element of listOf(original)) copy.push(plain(element));
    else if (isPlainMap(original))
      for (const [key, field] of entriesOf(original)) setField(copy, display(key), plain(field));
    else {
      for (const key of Object.keys(original)) {
        const { get, value } = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
        // A getter stays lazy: it may be slow, or make new objects without end.
        if (get) Object.defineProperty(copy, key, { get: get.bind(original), enumerable: true });
        else setField(copy, key, plain(value));
      }
    }
  }
  return result;
}

const isAsItIs = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/** Calls a function of a user's pack. `options` is there exactly when the function declares some. */
export function callPack(run: unknown, name: string, args: readonly unknown[], options?: Fields): unknown {
  const given = !options && args.every(isAsItIs) ? args : plainValues(options ? [...args, options] : args);
  let result: unknown;
  try {
    result = (run as (...args: unknown[]) => unknown)(...given);
  } catch (cause) {
    const reason = (cause as Error | undefined)?.message ?? (Object(cause) === cause ? 'an object' : String(cause));
    fail('command-threw', `\\${name} threw: ${reason}`, { cause });
  }
  const promise = result as Promise<unknown> | undefined;
  if (typeof promise?.then !== 'function') return result;
  // Nobody else can reach the promise, and an unhandled rejection would end the process.
  if (promise instanceof Promise) promise.catch(() => {});
  fail('promise-in-data', `\\${name} returned a promise, which needs stream output`);
}
