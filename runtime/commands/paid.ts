// Commands that take constant time on a range are not charged for the size of their arguments by the compiled module,
// so in an `untrusted` render they pay here for whatever they do walk.
import { fail } from '../error.js';
import { CHARACTERS_PER_STEP, LONGEST_HASHED, reserveText, spend } from '../limits.js';
import { current } from '../render.js';
import { listOf, refuseAsync } from '../values/collections.js';
import { display } from '../values/display.js';
import { namesOf } from '../values/fields.js';

export function paidText(value: unknown): string {
  const text = display(value);
  if (current.budget) spend(text.length / CHARACTERS_PER_STEP);
  return text;
}

const SPECIALS = ['&', '<', '>', '"', "'"];

/** For a text that may be escaped: each entity is a piece of its own, and takes far more memory than a character. */
export function paidToEscape(text: string): string {
  if (!current.budget) return text;
  let count = 0;
  for (const special of SPECIALS)
    for (let at = text.indexOf(special); at >= 0; at = text.indexOf(special, at + 1)) count++;
  spend(count);
  return paidText(text);
}

export function paidKey(name: string): string {
  if (name.length > LONGEST_HASHED && current.budget) {
    fail('over-budget', `a key of an untrusted template has at most ${LONGEST_HASHED} characters`);
  }
  return paidText(name);
}

/** V8 skips ahead by this much of a text's end, and may compare the rest of it again at every place. */
const LONGEST_SKIPPED = 250;
const COMPARISONS_PER_STEP = 128;

export function payForSearch(text: string, sought: string): void {
  const places = text.length - sought.length;
  if (sought.length > LONGEST_SKIPPED && places > 0) spend((places * sought.length) / COMPARISONS_PER_STEP);
}

export function paidList(sequence: unknown): readonly unknown[] {
  const elements = listOf(sequence);
  spend(elements.length);
  return elements;
}

export function paidNames(object: unknown): readonly string[] {
  const names = namesOf(refuseAsync(object));
  spend(names.length);
  return names;
}

/** For a result that is at most a few times as long as its argument, and so can be made before it is checked. */
export function paidResult(text: string): string {
  reserveText(text.length);
  return text;
}
