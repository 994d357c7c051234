// Commands that take constant time on a range are not charged for the size of their arguments by the compiled module,
// so in an `untrusted` render they pay here for whatever they do walk.
import { CHARACTERS_PER_STEP, reserveText, spend } from '../limits.js';
import { entriesOf, listOf } from '../values/collections.js';

export function paidText(value: unknown): string {
  const text = `${value}`;
  spend(text.length / CHARACTERS_PER_STEP);
  return text;
}

export function paidList(sequence: unknown): readonly unknown[] {
  const elements = listOf(sequence);
  spend(elements.length);
  return elements;
}

export function paidEntries(object: unknown): readonly unknown[] {
  const entries = entriesOf(object);
  spend(entries.length);
  return entries;
}

/** For a result that is at most a few times as long as its argument, and so can be made before it is checked. */
export function paidResult(text: string): string {
  reserveText(text.length);
  return text;
}
