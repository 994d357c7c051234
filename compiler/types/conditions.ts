import type { Kinds } from './kinds.js';
import type { Slot } from './slot.js';

/**
 * Something that must hold for a use to run. Most say nothing about the data, and make the use optional. But behind
 * `\if user`, a use of `user.age` runs whenever there is a user: that condition is implied for the slot.
 */
export interface Condition {
  /** It holds whenever one of these has a value. */
  readonly slots: readonly Slot[];
  /** Their kinds for which it fails after all. */
  readonly except?: Kinds;
  /** It also fails for an empty object, so it is not implied for fields. */
  readonly needsContent?: boolean;
  readonly alwaysHolds?: boolean;
}

/** A stretch of the template that runs as a whole or not at all. */
export interface Region {
  /** Absent for the template itself. */
  readonly parent?: Region;
  /** A loop's changes when a `\break` turns up in it. */
  condition: Condition;
}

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
