import { eitherWay, type Outcome, perhaps } from './conditions.js';
import { ANY, EMPTY, FALSE, FALSY, type Kinds, NIL, NOTHING, OBJECT, SEQUENCE, TEXT } from './kinds.js';
import type { Condition, Slot } from './slot.js';

/** These keep each step of the analysis constant in time. */
const MAX_SOURCES = 16;
export const MAX_CONDITIONS = 8;

/** One origin that a value may have. */
export type Source = { readonly conditions: readonly Condition[] } & (
  | {
      readonly from: 'data';
      readonly slot: Slot;
      /** A command made it from all of the slot's elements in another order, or from some of them. */
      readonly part?: 'reordered' | 'some';
    }
  /** Computed from a slot, which must be of `needs(kinds)` for the result to be of `kinds`. */
  | { readonly from: 'operand'; readonly slot: Slot; readonly needs: (kinds: Kinds) => Kinds }
  | ({ readonly from: 'list' } & Elements)
  | { readonly from: 'record'; readonly fields: ReadonlyMap<string, Value> }
  | { readonly from: 'template'; readonly kinds: Kinds; readonly outcome?: Outcome }
);

/** What is known of a value while compiling: where it may come from. */
export type Value = readonly Source[];

export interface Elements {
  readonly each: Value;
  /** What holds while a loop visits one. */
  readonly visit: Condition;
}

export const made = (kinds: Kinds, outcome?: Outcome): Value => [{ from: 'template', kinds, outcome, conditions: [] }];

export const UNKNOWN = made(ANY);
export const SOME_TEXT = made(TEXT);
export const NO_VALUE = made(NIL);

export const fromSlot = (slot: Slot | undefined, conditions: readonly Condition[] = []): Value =>
  slot ? [{ from: 'data', slot, conditions }] : UNKNOWN;

export const list = ({ each, visit }: Elements): Value => [{ from: 'list', each, visit, conditions: [] }];

export const record = (fields: Iterable<readonly [string, Value]>): Value => [
  { from: 'record', fields: new Map(fields), conditions: [] },
];

export const slotsOf = (value: Value): Slot[] => value.flatMap((source) => (source.from === 'data' ? source.slot : []));

export function kindsOf(value: Value): Kinds {
  const fixed = { data: ANY, operand: 0, list: SEQUENCE, record: OBJECT };
  return value.reduce((kinds, source) => kinds | (source.from === 'template' ? source.kinds : fixed[source.from]), 0);
}

/** The value, where it is that only if `added` hold. */
export function provided(value: Value, added: readonly Condition[]): Value {
  if (added.length === 0) return value;
  return value.map((source) => {
    const conditions = [...source.conditions, ...added];
    return { ...source, conditions: conditions.length > MAX_CONDITIONS ? [perhaps()] : conditions };
  });
}

/** For a value whose further uses will not be seen. */
export function lose(value: Value, seen = new Set<Value>()): void {
  if (seen.has(value) || seen.add(value).size > MAX_SOURCES) return;
  for (const source of value) {
    if (source.from === 'data') source.slot.isLost = true;
    else if (source.from === 'list') lose(source.each, seen);
  }
}

/** A value with all of these sources. */
export function gather(values: readonly Value[]): Value {
  if (values.length === 1 && values[0].length <= MAX_SOURCES) return values[0];
  const all = values.flat();
  const followed = all.filter((source) => source.from !== 'template');
  const dropped = followed.splice(MAX_SOURCES - 1);
  lose(dropped);
  const kinds = kindsOf([...dropped, ...all.filter((source) => source.from === 'template')]);
  return kinds ? [...followed, ...made(kinds)] : followed;
}

/** A value that is one of these. */
export function oneOf(values: readonly Value[]): Value {
  const distinct = [...new Set(values)];
  return distinct.length === 1 ? distinct[0] : gather(distinct.map((value) => provided(value, [perhaps()])));
}

/** What a value computed from `value` passes back to it. */
export const operands = (value: Value, needs: (kinds: Kinds) => Kinds): Value =>
  value.flatMap((source) =>
    source.from === 'data' ? { from: 'operand', slot: source.slot, needs, conditions: source.conditions } : [],
  );

/** The outcome of testing that a value is none of `except`. */
export function isNoneOf(value: Value, except: Kinds, needsContent = false): Outcome {
  const slots = slotsOf(value);
  for (const slot of slots) slot.tolerated |= except;
  const [only] = value;
  if (value.length !== 1 || only.from !== 'data' || only.part) return eitherWay();
  return { whenTrue: [{ slots, except, needsContent }], whenFalse: [perhaps()] };
}

export const isFilled = (value: Value): Outcome => isNoneOf(value, EMPTY, true);

export function truthOf(value: Value, { emptyIsFalse }: { readonly emptyIsFalse?: boolean }): Outcome {
  const [only] = value;
  return (
    (value.length === 1 && only.from === 'template' && only.outcome) ||
    isNoneOf(value, emptyIsFalse ? FALSY : NOTHING | FALSE)
  );
}
