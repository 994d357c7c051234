import { fail } from './error.js';
import { isMarkup } from './html/is-markup.js';
import { CHARACTERS_PER_STEP, checkLength, spend } from './limits.js';
import { current } from './render.js';
import { entriesOf, listOf } from './values/collections.js';
import { kindOf } from './values/kind.js';
import { LazySequence } from './values/lazy-sequence.js';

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

function weighParts(value: unknown, around: Set<unknown>): void {
  const kind = kindOf(value);
  const length = kind === 'text' ? ((isMarkup(value) ? value.text : value) as string).length : 0;
  // Each part of a markup holds a character at least, and some places walk the parts.
  spend(1 + length / (isMarkup(value) && value.parts ? 2 : CHARACTERS_PER_STEP));
  if ((kind !== 'sequence' && kind !== 'object') || around.has(value)) return;
  if (value instanceof LazySequence) spend(value.length);
  around.add(value);
  for (const part of kind === 'sequence' ? listOf(value) : entriesOf(value).flat()) weighParts(part, around);
  around.delete(value);
}

/** Pays for walking all of a value. A part that it holds many times is paid for each time, as a walk would meet it. */
export function weigh<Value>(value: Value): Value {
  if (typeof value === 'string') spend(value.length / CHARACTERS_PER_STEP);
  else if (typeof value === 'object') weighParts(value, new Set());
  return value;
}
