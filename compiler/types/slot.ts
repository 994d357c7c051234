import type { Kinds } from './kinds.js';

/** Past these a place gets no slot, and so no type. The data's own names always get one. */
const MAX_DEPTH = 24;
const MAX_NESTED_SLOTS = 5000;

/** An element by its index, or the last one. */
export type Position = number | 'last';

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

/** What the template needs of a slot at one point. */
export interface Use {
  readonly kinds: Kinds;
  readonly region: Region;
  /** What else must hold for the value to come from this slot. */
  readonly conditions: readonly Condition[];
  /** It only rules kinds out, and is no sign that the others are meant. */
  readonly onlyNarrows?: boolean;
}

/** A place in the data, such as "the price of each product". */
export class Slot {
  readonly fields = new Map<string, Slot>();
  readonly elements = new Map<Position | 'each', Slot>();
  readonly uses: Use[] = [];
  /** The kinds that some test of it turns away, so that they never reach the uses behind the test. */
  tolerated: Kinds = 0;
  /** A loop makes variables of its fields, or of its elements' fields. */
  isSpread = false;
  /** Some uses of it or its parts were not followed, so those under conditions do not tell all that it may be. */
  isLost = false;
  /** A recursion that was not followed further goes on here. */
  isCut = false;
  readonly #depth: number;
  readonly #allowance: { slots: number };

  constructor(
    readonly parent?: Slot,
    readonly role?: 'field' | 'position' | 'each',
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#allowance = parent ? parent.#allowance : { slots: MAX_NESTED_SLOTS };
  }

  field(name: string): Slot | undefined {
    return this.#child(this.fields, name, 'field');
  }

  element(which: Position | 'each'): Slot | undefined {
    return this.#child(this.elements, which, which === 'each' ? 'each' : 'position');
  }

  #child<Key>(children: Map<Key, Slot>, key: Key, role: Slot['role']): Slot | undefined {
    if (!children.has(key) && (!this.parent || (this.#depth < MAX_DEPTH && this.#allowance.slots-- > 0))) {
      children.set(key, new Slot(this, role));
    }
    return children.get(key);
  }
}
