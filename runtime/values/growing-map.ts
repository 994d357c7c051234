import { spend } from '../limits.js';
import { entriesOf } from './collections.js';
import { display } from './display.js';

/** Up to this many fields, copying is quicker than sharing. */
const MAX_COPIED = 32;

/** Every value that a key has had, oldest first, with the version that set it. */
type History = [version: number, value: unknown][];

interface Store {
  readonly histories: Map<string, History>;
  latest: number;
}

/**
 * A read-only `Map` that shares its store with those it grew from, so that merging into one in a loop is linear overall.
 * The store is only added to, and each map reads nothing newer than its own version, so none of them changes.
 */
class GrowingMap {
  readonly size: number;
  readonly version: number;

  constructor(readonly store: Store) {
    this.size = store.histories.size;
    this.version = store.latest;
  }

  get [Symbol.toStringTag](): string {
    return 'Map';
  }

  has(key: string): boolean {
    const history = this.store.histories.get(key);
    return history !== undefined && history[0][0] <= this.version;
  }

  get(key: string): unknown {
    if (!this.has(key)) return undefined;
    const history = this.store.histories.get(key) as History;
    let low = 0;
    for (let high = history.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (history[middle][0] <= this.version) low = middle;
      else high = middle;
    }
    return history[low][1];
  }

  *[Symbol.iterator](): Generator<[string, unknown]> {
    for (const key of this.store.histories.keys()) {
      if (!this.has(key)) return;
      yield [key, this.get(key)];
    }
  }
}

function fieldsOf(object: unknown): [string, unknown][] {
  const entries = entriesOf(object);
  spend(entries.length);
  return entries.map(([key, value]) => [display(key), value]);
}

function grow(store: Store, fields: [string, unknown][]): GrowingMap {
  const version = ++store.latest;
  for (const [key, value] of fields) {
    const history = store.histories.get(key);
    if (history) history.push([version, value]);
    else store.histories.set(key, [[version, value]]);
  }
  return new GrowingMap(store);
}

/** The fields of two objects, in order; where both have one, that of `right` wins. */
export function merge(left: unknown, right: unknown): object {
  const added = fieldsOf(right);
  if (left instanceof GrowingMap && left.version === left.store.latest) return grow(left.store, added);
  const fields = fieldsOf(left).concat(added);
  return fields.length > MAX_COPIED ? grow({ histories: new Map(), latest: 0 }, fields) : new Map(fields);
}
