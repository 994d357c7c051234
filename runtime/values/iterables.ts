// An iterator gives each element once, so a render keeps what it has taken from each iterable of its data.
import { fail } from '../error.js';
import { MAX_LISTED, spend } from '../limits.js';
import { current, stateOf } from '../render.js';

const withinLimit = (element: unknown, index: number): unknown =>
  index < MAX_LISTED ? element : fail('too-large', 'an iterable is too large');

/** A new array of all the elements. It spends nothing, since an `untrusted` render weighs what it will display. */
export function takeAll(iterable: Iterable<unknown>): unknown[] {
  current.taken ??= new WeakMap();
  const elements = Array.from(current.taken.get(iterable) ?? iterable, withinLimit);
  current.taken.set(iterable, elements);
  return elements;
}

/** An iterable of which only the start has been needed so far. */
class Started {
  readonly elements: unknown[] = [];
  #iterator: Iterator<unknown> | undefined;

  constructor(iterable: Iterable<unknown>) {
    this.#iterator = iterable[Symbol.iterator]();
  }

  get isDone(): boolean {
    return !this.#iterator;
  }

  fill(count: number): void {
    while (this.#iterator && this.elements.length < count) {
      const step = this.#iterator.next();
      if (step.done) this.#iterator = undefined;
      else this.elements.push(withinLimit(step.value, this.elements.length));
      spend(1);
    }
  }

  /** Lets a generator run its `finally`, which may free a file or a cursor. */
  close(): void {
    try {
      this.#iterator?.return?.();
    } catch {
      // The render has its result or its error already.
    }
  }

  [Symbol.iterator](): Iterator<unknown> {
    this.fill(Infinity);
    return this.elements.values();
  }
}

/** The iterables that the current render must close when it ends. */
const unfinished = (): Set<Started> =>
  stateOf('iterables', () => {
    const all = new Set<Started>();
    current.release = () => {
      for (const started of all) started.close();
    };
    return all;
  });

/** At least the first `count` elements, or all if there are fewer. The array is the render's: never change it. */
export function takeFirst(iterable: Iterable<unknown>, count: number): readonly unknown[] {
  current.taken ??= new WeakMap();
  const known = current.taken.get(iterable);
  if (Array.isArray(known)) return known;
  const started = (known as Started | undefined) ?? new Started(iterable);
  current.taken.set(iterable, started);
  unfinished().add(started);
  started.fill(count);
  if (started.isDone) unfinished().delete(started);
  return started.elements;
}

declare module '../render.js' {
  interface Render {
    taken?: WeakMap<object, Iterable<unknown>>;
    release?: () => void;
  }
}
