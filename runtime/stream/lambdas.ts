// The commands that take a lambda, for one that may wait. Where they can, they leave the rest to the command itself.
import { expectList } from '../values/expect.js';
import { isTrue } from '../values/kind.js';
import { type Feed, Piped, SKIPPED } from './feed.js';
import { isFeed, looped } from './loops.js';
import type { Task } from './promises.js';
import { cursorOf, isAsyncIterable, listed } from './sequences.js';

type Lambda = (...args: unknown[]) => Task;
type Run = (...args: unknown[]) => unknown;

function* resultsOf(lambda: Lambda, elements: readonly unknown[]): Task<unknown[]> {
  const results = [];
  for (let i = 0, count = elements.length; i < count; i++) results.push(yield* lambda(elements[i], i));
  return results;
}

export const map = (lambda: Lambda, sequence: unknown): Task => resultsOf(lambda, expectList('map', sequence));

export function* filter(lambda: Lambda, sequence: unknown): Task {
  const elements = expectList('filter', sequence);
  const kept = [];
  for (let i = 0, count = elements.length; i < count; i++)
    if (isTrue(yield* lambda(elements[i]))) kept.push(elements[i]);
  return kept;
}

/** As `map`, for a loop, which takes one result at a time. */
export function* mapped(lambda: Lambda, sequence: unknown): Task {
  const source = yield* looped(sequence);
  return isFeed(source) ? new Piped(source, lambda) : yield* map(lambda, source);
}

/** As `filter`, for a loop. */
export function* filtered(lambda: Lambda, sequence: unknown): Task {
  const source = yield* looped(sequence);
  if (!isFeed(source)) return yield* filter(lambda, source);
  return new Piped(source, function* (element) {
    return isTrue(yield* lambda(element)) ? element : SKIPPED;
  });
}

/** It takes no more from an async iterable than it must. */
export function* find(lambda: Lambda, sequence: unknown): Task {
  const feed: Feed | undefined = isAsyncIterable(sequence) ? yield* cursorOf(sequence) : undefined;
  const elements = feed ?? expectList('find', sequence);
  for (let i = 0; feed ? yield* feed.reach(i + 1) : i < elements.length; i++) {
    if (isTrue(yield* lambda(elements.at(i)))) return elements.at(i);
  }
  return undefined;
}

/** For `groupBy`, which asks for each element's key once, in order. */
export function* grouping(run: Run, lambda: Lambda, sequence: unknown): Task {
  const elements = expectList('groupBy', yield* listed(sequence));
  const keys = (yield* resultsOf(lambda, elements)).values();
  return run(() => keys.next().value, elements);
}

/** For the commands that give either their first operand, or the value of one of the lambdas after it. */
export function* choosing(run: Run, operand: unknown, ...lambdas: Lambda[]): Task {
  const result = run(operand, ...lambdas.map((lambda) => () => lambda));
  return lambdas.includes(result as Lambda) ? yield* (result as Lambda)() : result;
}

/** For Charcoal's `Each`. */
export const each = (run: Run, operand: unknown, lambda: Lambda): Task =>
  resultsOf(lambda, run(operand, (item: unknown) => item) as unknown[]);

/** For Charcoal's `Reduce`. */
export function* reducing(run: Run, operand: unknown, lambda: Lambda): Task {
  const rest: unknown[] = [];
  let result = run(operand, (start: unknown, item: unknown) => {
    rest.push(item);
    return start;
  });
  for (const item of rest) result = yield* lambda(result, item);
  return result;
}
