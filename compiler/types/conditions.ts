import type { Kinds } from './kinds.js';
import type { Condition, Slot } from './slot.js';

/** What holds when a test is true, and when it is false. */
export interface Outcome {
  readonly whenTrue: readonly Condition[];
  readonly whenFalse: readonly Condition[];
}

export const ALWAYS: Condition = { slots: [], alwaysHolds: true };

/** A condition of which nothing is known. Its identity tells it from the others. */
export const perhaps = (): Condition => ({ slots: [] });

export const eitherWay = (): Outcome => ({ whenTrue: [perhaps()], whenFalse: [perhaps()] });

export const opposite = ({ whenTrue, whenFalse }: Outcome): Outcome => ({ whenTrue: whenFalse, whenFalse: whenTrue });

/** If the condition is implied for `slot`, the kinds of `slot` that it lets pass by; otherwise undefined. */
export function exemptKinds(condition: Condition, slot: Slot): Kinds | undefined {
  const { slots, except = 0, needsContent, alwaysHolds } = condition;
  if (alwaysHolds) return 0;
  if (slots.includes(slot)) return except;
  for (let part = slot; slots.length > 0 && part.parent; part = part.parent) {
    if (slots.includes(part.parent)) return needsContent && part.role === 'field' ? undefined : 0;
  }
  return undefined;
}
