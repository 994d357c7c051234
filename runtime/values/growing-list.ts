import { fail } from '../error.js';
import { MAX_LISTED, spend } from '../limits.js';
import { listOf } from './collections.js';
import { LazySequence } from './lazy-sequence.js';

/**
 * A sequence that shares its arrays with those it grew from, so that growing one in a loop is linear overall.
 * The arrays only ever get longer, and each sequence reads no further than its own counts, so none of them changes.
 */
class GrowingList extends LazySequence {
  readonly length: number;

  constructor(
    /** The prepended elements, the first element last. */
    readonly front: unknown[],
    readonly frontCount: number,
    readonly back: unknown[],
    readonly backCount: number,
  ) {
    super();
    this.length = frontCount + backCount;
  }

  at(index: number): unknown {
    return index < this.frontCount ? this.front[this.frontCount - 1 - index] : this.back[index - this.frontCount];
  }

  toArray(): unknown[] {
    const back = this.back.slice(0, this.backCount);
    return this.frontCount ? this.front.slice(0, this.frontCount).reverse().concat(back) : back;
  }
}

function growable(sequence: unknown, added: number): GrowingList {
  const list = sequence instanceof GrowingList ? sequence : copyOf(listOf(sequence));
  const length = list.length + added;
  if (length > MAX_LISTED)
    fail('too-large', `cannot make a sequence of ${length} elements; the limit is ${MAX_LISTED}`);
  spend(added);
  return list;
}

function copyOf(elements: readonly unknown[]): GrowingList {
  spend(elements.length);
  return new GrowingList([], 0, [...elements], elements.length);
}

/** The first `count` of `shared`, then `items`: in place, unless another sequence has already grown past `count`. */
function extend(shared: unknown[], count: number, items: readonly unknown[]): unknown[] {
  let own = shared;
  if (shared.length > count) {
    spend(count);
    own = shared.slice(0, count);
  }
  for (const item of items) own.push(item);
  return own;
}

/** `sequence`, then `items`. */
export function appendTo(sequence: unknown, items: readonly unknown[]): LazySequence {
  const { front, frontCount, back, backCount } = growable(sequence, items.length);
  return new GrowingList(front, frontCount, extend(back, backCount, items), backCount + items.length);
}

/** `items`, then `sequence`. */
export function prependTo(sequence: unknown, items: readonly unknown[]): LazySequence {
  const { front, frontCount, back, backCount } = growable(sequence, items.length);
  return new GrowingList(extend(front, frontCount, items.toReversed()), frontCount + items.length, back, backCount);
}
