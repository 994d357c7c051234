import { fail } from '../error.js';
import { MAX_LISTED, spend } from '../limits.js';
import { LazySequence } from '../values/lazy-sequence.js';
import { interrupt, type Source } from './iterators.js';
import { ignore, type Task } from './promises.js';

export const failUsedUp = (): never =>
  fail('iterable-used-up', 'an earlier loop has used up this async iterable, and its elements are gone');

/** A sequence whose elements arrive one by one. It holds only those that may still be read. */
export abstract class Feed extends LazySequence {
  /** How many elements have arrived. */
  length = 0;
  /** How many of those a loop has let go. */
  dropped = 0;
  /** Whether it has given its last element, or has been closed before that. */
  ending: 'done' | 'closed' | undefined;
  /** Something beside the loop reads it too. */
  keepsAll = false;
  /** Those from `dropped` on. Commands may be given this array, and never change or keep one. */
  elements: unknown[] = [];

  /** Waits until `count` elements have arrived, and tells whether there were that many. */
  abstract reach(count: number): Task<boolean>;
  abstract close(): void;

  protected add(element: unknown): void {
    const index = this.length++ - this.dropped;
    if (index >= MAX_LISTED) fail('too-large', `cannot hold more than ${MAX_LISTED} elements`);
    this.elements[index] = element;
    spend(1);
  }

  at(index: number): unknown {
    return this.elements[index - this.dropped];
  }

  toArray(): unknown[] {
    return this.elements.slice();
  }

  #dropBefore(index: number): void {
    const count = index - this.dropped;
    const left = this.length - index;
    // Moving what stays takes time, so it waits until that is the smaller part.
    if (this.keepsAll || count === 0 || count < left) return;
    // A lone element is overwritten by the next.
    if (left > 0 || count > 1) this.elements = this.elements.slice(count, count + left);
    this.dropped = index;
  }

  /** Starts a loop's round, and tells whether there is an element for it. */
  advance(index: number): Task<boolean> {
    this.#dropBefore(index);
    return this.reach(index + 1);
  }

  /** Ends a loop, perhaps before the last element. */
  leave(): void {
    if (this.keepsAll) return;
    this.close();
    this.#dropBefore(this.length);
  }
}

/** A cursor's task, written out and used again, since a new generator for each row would cost as much as the row. */
class Reaching {
  wanted = 0;

  constructor(private readonly cursor: Cursor) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(given: unknown): IteratorResult<unknown, boolean> {
    return this.cursor.step(given, this.wanted);
  }

  throw(error: unknown): never {
    this.cursor.fail();
    throw error;
  }
}

const REACHED: IteratorReturnResult<boolean> = { done: true, value: true };

/** The feed of an async iterable. */
export class Cursor extends Feed {
  isLooped = false;
  first: unknown;
  /** Settles once the iterator has closed, unless that must wait for an element, which may never come. */
  closing: Promise<unknown> | undefined;
  #isWaiting = false;
  readonly #task = new Reaching(this);
  /** What the task yields, used again like the task itself. */
  readonly #request: IteratorYieldResult<unknown> = { done: false, value: undefined };

  constructor(
    private readonly source: Source,
    readonly iterator: AsyncIterator<unknown>,
    /** The render's cursors that it must close when it ends. */
    private readonly open: Set<Cursor>,
  ) {
    super();
    open.add(this);
  }

  reach(count: number): Task<boolean> {
    this.#task.wanted = count;
    return this.#task as unknown as Task<boolean>;
  }

  /** Takes what the iterator gave, if it was asked, and asks again if `count` elements have not arrived. */
  step(given: unknown, count: number): IteratorResult<unknown, boolean> {
    if (this.#isWaiting) {
      const result = given as IteratorResult<unknown>;
      this.#isWaiting = false;
      if (typeof result !== 'object' || result === null)
        throw new TypeError('an iterator gave a result that is no object');
      if (result.done) this.#end('done');
      else {
        if (this.length === 0) this.first = result.value;
        this.add(result.value);
      }
    }
    if (this.length >= count) return REACHED;
    if (this.ending) return { done: true, value: this.ending === 'done' ? false : failUsedUp() };
    this.#isWaiting = true;
    this.#request.value = this.iterator.next();
    return this.#request;
  }

  /** An iterator that has thrown has closed itself. */
  fail(): void {
    this.#isWaiting = false;
    this.#end('closed');
  }

  #end(ending: 'done' | 'closed'): void {
    this.ending = ending;
    this.open.delete(this);
  }

  close(): void {
    if (this.ending) return;
    this.#end('closed');
    // Nobody is left to hear of a failure here.
    const closed = new Promise((resolve) => {
      resolve(this.iterator.return?.());
      if (this.#isWaiting) interrupt(this.source);
    }).catch(ignore);
    if (!this.#isWaiting) this.closing = closed;
  }
}

/** What a step gives for an element that it leaves out. */
export const SKIPPED: unique symbol = /* @__PURE__ */ Symbol();

/** Another feed's elements, each through a step. */
export class Piped extends Feed {
  #taken = 0;

  constructor(
    private readonly source: Feed,
    private readonly step: (element: unknown) => Task,
  ) {
    super();
  }

  *reach(count: number): Task<boolean> {
    while (this.length < count) {
      if (this.ending) return this.ending === 'done' ? false : failUsedUp();
      if (yield* this.source.advance(this.#taken)) {
        const element = yield* this.step(this.source.at(this.#taken++));
        if (element !== SKIPPED) this.add(element);
      } else this.ending = 'done';
    }
    return true;
  }

  close(): void {
    this.ending ??= 'closed';
    this.source.leave();
  }
}
