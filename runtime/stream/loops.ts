import { type Items, forloop as wholeForloop } from '../loops.js';
import { Feed } from './feed.js';
import { Later, settled, type Task } from './promises.js';
import { cursorOf, isAsyncIterable, listed } from './sequences.js';

export const isFeed = (items: unknown): items is Feed => !Array.isArray(items) && items instanceof Feed;

/** What a loop runs over, with a feed in place of an async iterable that nothing has collected. */
export function* looped(given: unknown): Task {
  const value = yield* settled(given);
  if (!isAsyncIterable(value)) return value;
  const cursor = yield* cursorOf(value);
  if (cursor.ending || cursor.keepsAll) return yield* listed(value);
  cursor.isLooped = true;
  return cursor;
}

/** A loop's feed once its `length` is right, or right as far as `count`. */
export function* counted(feed: Feed, count = Infinity): Task<Feed> {
  if (count === Infinity && feed.dropped === 0) feed.keepsAll = true;
  yield* feed.reach(count);
  return feed;
}

/** After a loop that may have been left early. */
export function leave(items: Items): void {
  if (isFeed(items)) items.leave();
}

/** For a feed, the fields that depend on later elements wait for those only if they are read. */
export function forloop(items: Items, index: number): object {
  const known = wholeForloop(items, index);
  if (!isFeed(items)) return known;
  const later = (name: string, count?: number): Later =>
    new Later(function* () {
      return (wholeForloop(yield* counted(items, count), index) as Record<string, unknown>)[name];
    });
  const last = later('last', index + 2);
  return { ...known, last, rindex: later('rindex'), rindexz: later('rindexz'), length: later('length') };
}
