import { paidToEscape } from './commands/paid.js';
import { fail } from './error.js';
import { isMarkup } from './html/is-markup.js';
import type { Markup } from './html/markup.js';
import { leavesOf } from './html/parts.js';
import { CHARACTERS_PER_STEP, checkLength, spend } from './limits.js';
import { current } from './render.js';
import { entriesOf, listOf } from './values/collections.js';
import { ownText } from './values/conversions.js';
import { kindOf } from './values/kind.js';
import { LazySequence } from './values/lazy-sequence.js';
import { lengthOf } from './values/sequence.js';

const DEFAULT_LIMITS = { steps: 5_000_000, output: 8_000_000 };

/** Gives the current render its budget, unless it has one: evaluated text spends its caller's. */
export function startBudget(): void {
  const { steps = DEFAULT_LIMITS.steps, output = DEFAULT_LIMITS.output } = current.options?.limits ?? {};
  if (![steps, output].every((limit) => typeof limit === 'number' && limit >= 0)) {
    fail('bad-value', 'the render option limits takes numbers that are not negative: { steps, output }');
  }
  current.budget ??= { steps, output };
}

export function charge(steps: number, outputLength = 0): void {
  spend(steps);
  checkLength(outputLength);
}

/** Some places walk the parts of a stored group, however few characters they hold. */
function payForPart({ parts = [] }: Markup): boolean {
  spend(parts.length);
  return false;
}

function weighParts(value: unknown, around: Set<unknown>): void {
  const kind = kindOf(value);
  spend(1);
  const text = kind === 'text' ? `${value}` : ownText(value);
  if (text) paidToEscape(text);
  if (isMarkup(value)) leavesOf(value, payForPart);
  if ((kind !== 'sequence' && kind !== 'object') || around.has(value)) return;
  // Each level of a walk copies the path to it.
  spend(around.size / CHARACTERS_PER_STEP + (value instanceof LazySequence ? value.length : 0));
  around.add(value);
  for (const part of kind === 'sequence' ? listOf(value) : entriesOf(value).flat()) weighParts(part, around);
  around.delete(value);
}

/** Pays for walking all of a value. A part that it holds many times is paid for each time, as a walk would meet it. */
export function weigh<Value>(value: Value): Value {
  if (typeof value === 'string') paidToEscape(value);
  else if (typeof value === 'object') weighParts(value, new Set());
  return value;
}

/** Pays for listing a value's elements or characters, without looking into them. */
export function weighLength<Value>(value: Value): Value {
  const kind = kindOf(value);
  spend(kind === 'sequence' ? lengthOf(value) : kind === 'text' ? `${value}`.length : 0);
  return value;
}

/** For what a stored group begins with. A text is not copied there, so appending to it in a loop stays linear. */
export function weighStart<Value>(value: Value): Value {
  if (kindOf(value) !== 'text') return weigh(value);
  checkLength(`${value}`.length);
  return value;
}
