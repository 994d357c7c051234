import { fail } from './error.js';
import { current } from './render.js';

export const MAX_LOOPED = 100_000_000;
export const MAX_LISTED = 10_000_000;
/** V8's longest string, the shortest among current engines. */
export const MAX_TEXT = 536_870_888;
export const CHARACTERS_PER_STEP = 16;
/** V8 hashes a longer text by its length alone, so a table of such keys takes quadratic time. */
export const LONGEST_HASHED = 16_383;

/** Takes `steps` from the budget of an `untrusted` render; other renders have none. */
export function spend(steps: number): void {
  const { budget } = current;
  if (!budget) return;
  budget.steps -= steps;
  if (budget.steps < 0) fail('over-budget', 'the template used up its limit of steps');
}

export function checkLength(length: number): void {
  const limit = current.budget?.output;
  if (limit !== undefined && length > limit) fail('over-budget', `the text is longer than the output limit, ${limit}`);
  if (length > MAX_TEXT) fail('too-large', `a text of ${length} characters is longer than the engine allows`);
}

/** Call before making a text that can be much longer than the command's arguments. */
export function reserveText(length: number): void {
  checkLength(length);
  spend(length / CHARACTERS_PER_STEP);
}

/** Call before making a sequence that can be much longer than the command's arguments. */
export function reserveElements(count: number): void {
  if (count > MAX_LISTED) fail('too-large', `cannot list ${count} elements; the limit is ${MAX_LISTED}`);
  spend(count);
}
