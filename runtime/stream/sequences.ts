// Async iterables as sequences, for each depth to which a template may read one.
import { BackslashError } from '../error.js';
import { type Render, stateOf } from '../render.js';
import { Cursor, failUsedUp } from './feed.js';
import { iteratorOf, type Source } from './iterators.js';
import { settled, type Task } from './promises.js';

export const isAsyncIterable = (value: unknown): value is Source =>
  typeof value === 'object' && value !== null && typeof (value as Source)[Symbol.asyncIterator] === 'function';

/** Whether a value is a promise or an async iterable. */
export const isAsync = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (typeof (value as PromiseLike<unknown>).then === 'function' ||
    typeof (value as Source)[Symbol.asyncIterator] === 'function');

class Cursors {
  readonly bySource = new WeakMap<Source, Cursor>();
  readonly open = new Set<Cursor>();
}

const newCursors = (): Cursors => new Cursors();

/** Closes what an ended render has left open. */
export function closeCursors(render: Render): Promise<unknown> | undefined {
  const cursors = [...((render.state?.cursors as Cursors | undefined)?.open ?? [])];
  for (const cursor of cursors) cursor.close();
  return cursors.length > 0 ? Promise.all(cursors.map(({ closing }) => closing)) : undefined;
}

/** A new cursor, if the iterable shows that it starts afresh: it has elements after its end, or its first one again. */
function* restarted(source: Source, spent: Cursor, open: Set<Cursor>): Task<Cursor> {
  try {
    const iterator = iteratorOf(source);
    const cursor = iterator === spent.iterator ? undefined : new Cursor(source, iterator, open);
    if (cursor && (yield* cursor.reach(1)) && (spent.ending === 'done' || Object.is(cursor.first, spent.first)))
      return cursor;
  } catch (error) {
    // A stream that has ended or is locked says so by throwing.
    if (error instanceof BackslashError) throw error;
  }
  return failUsedUp();
}

/** The render's cursor for an async iterable, with all its elements so far. */
export function* cursorOf(source: Source): Task<Cursor> {
  const { bySource, open } = stateOf('cursors', newCursors);
  let cursor = bySource.get(source);
  if (!cursor) cursor = new Cursor(source, iteratorOf(source), open);
  else if (cursor.dropped > 0) cursor = yield* restarted(source, cursor, open);
  else if (cursor.isLooped) cursor.keepsAll = true;
  bySource.set(source, cursor);
  return cursor;
}

/** The value, with an array of at least the first `count` elements in place of an async iterable. */
export function* first(given: unknown, count = 1): Task {
  const value = yield* settled(given);
  if (!isAsyncIterable(value)) return value;
  const cursor = yield* cursorOf(value);
  yield* cursor.reach(count);
  return cursor.elements;
}

/** The value, with an array in place of an async iterable. */
export const listed = (value: unknown): Task => first(value, Infinity);

/** A value whose fields are read. An async iterable has those of its own, as a request does; a bare one has none. */
export function* viewed(given: unknown): Task {
  const value = yield* settled(given);
  if (!isAsyncIterable(value)) return value;
  const hasNoClass = value.constructor === Object || {}.toString.call(value) === '[object AsyncGenerator]';
  return hasNoClass && Object.keys(value).length === 0 ? [] : value;
}
