import { decimal } from '../../runtime/number/exact.js';
import { type Diagnostic, errorAt } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import { MAX_DIGITS } from '../limits.js';

/** An object of data. Plain objects render faster, so it is a `Map` only where one would reorder or lose a key. */
export type Fields = Record<string, unknown> | Map<string, unknown>;

export type OnWarning = (warning: Diagnostic) => void;

const NEEDS_MAP = /^(?:\d+|__proto__)$/;

/** An empty object that can hold `names` in their order. */
export function fieldsFor(names: Iterable<string>): Fields {
  for (const name of names) if (NEEDS_MAP.test(name)) return new Map();
  return {};
}

export function setField(fields: Fields, name: string, value: unknown): void {
  if (fields instanceof Map) fields.set(name, value);
  else fields[name] = value;
}

export function toFields(entries: ReadonlyMap<string, unknown>): Fields {
  const fields = fieldsFor(entries.keys());
  for (const [name, value] of entries) setField(fields, name, value);
  return fields;
}

export const isFields = (value: unknown): value is Fields =>
  value instanceof Map ||
  (typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** A copy, which the caller may change. */
export const entriesOf = (fields: Fields): Map<string, unknown> =>
  new Map(fields instanceof Map ? fields : Object.entries(fields));

/** Objects merge at every depth, and otherwise `over` wins. It copies, because YAML's aliases share objects. */
export function merge(under: unknown, over: unknown): unknown {
  if (!(isFields(under) && isFields(over))) return over;
  const merged = entriesOf(under);
  for (const [name, value] of entriesOf(over)) merged.set(name, merge(merged.get(name), value));
  return toFields(merged);
}

/** A decimal with all of its digits. `spanOf` is asked only if it cannot be one. */
export function toNumber(digits: string, spanOf: () => Span): unknown {
  try {
    if (digits.length > MAX_DIGITS) throw new Error(`this number has more than ${MAX_DIGITS} digits`);
    return decimal(digits);
  } catch (error) {
    throw errorAt('bad-data', spanOf(), (error as Error).message, 'Write it as a text if it is one.');
  }
}

export const givenTwice = (name: string, span: Span): Error =>
  errorAt('bad-data', span, `"${name}" is given twice`, 'Remove or rename one of them.');

/** A character that cannot be seen, by its code. */
export const codeOf = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** What to throw for a failure of a recursive reader of `source`. */
export const explainOverflow = (error: unknown, source: Source): unknown =>
  error instanceof RangeError
    ? errorAt('bad-data', { source, start: 0, end: 0 }, 'the data is nested too deeply', 'Use fewer levels.')
    : error;
