import { perhaps } from './conditions.js';
import { ABSENT, ANY, type Kinds, NIL, NOTHING, OBJECT, TEXT } from './kinds.js';
import type { Condition, Position } from './slot.js';
import {
  type Elements,
  fromSlot,
  gather,
  isNoneOf,
  kindsOf,
  made,
  operands,
  provided,
  type Source,
  UNKNOWN,
  type Value,
} from './values.js';

// How to get from a value to its fields and elements.

const withinEach = (value: Value, partOf: (source: Source) => Value): Value =>
  gather(value.map((source) => provided(partOf(source), source.conditions)));

export const fieldOf = (value: Value, name: string): Value =>
  withinEach(value, (source) => {
    if (source.from === 'data') return fromSlot(source.slot.field(name));
    return source.from === 'record' ? (source.fields.get(name) ?? made(NIL)) : UNKNOWN;
  });

export function elementsOf(value: Value): Elements {
  const visits: Condition[] = [];
  const each = withinEach(value, (source) => {
    if (source.from === 'list') {
      visits.push(source.visit);
      return source.each;
    }
    const element = source.from === 'data' && source.slot.element('each');
    if (!element) return UNKNOWN;
    visits.push({ slots: [element] });
    return fromSlot(element, source.part === 'some' ? [perhaps()] : []);
  });
  const isPlain = value.length === 1 && visits.length === 1 && value[0].conditions.length === 0;
  return { each, visit: isPlain ? visits[0] : { slots: visits.flatMap(({ slots }) => slots.slice(0, 1)) } };
}

/** What a loop without `\in` visits: the elements of a sequence, or an object itself. */
export function recordsOf(value: Value): Elements {
  for (const source of value) if (source.from === 'data') source.slot.isSpread = true;
  return elementsOf(
    value.map((source) => {
      if (source.from !== 'record') return source;
      return { from: 'list', each: [source], visit: perhaps(), conditions: [] };
    }),
  );
}

/** A variable in such a loop: the element's field if it has one, and otherwise `outside`. */
export function spreadField(element: Value, name: string, outside: Value): Value {
  const inside = withinEach(element, (source) => {
    if (source.from === 'record') return source.fields.get(name) ?? [];
    if (source.from !== 'data') return kindsOf([source]) & OBJECT ? UNKNOWN : [];
    const field = fromSlot(source.slot.field(name));
    return provided(field, isNoneOf(field, NIL).whenTrue);
  });
  if (element.every((source) => source.from === 'record' && source.fields.has(name))) return inside;
  return gather([inside, provided(outside, [perhaps()])]);
}

/** What a text or collection must be for one of its elements to be of `kinds`. */
export const holderKinds = (kinds: Kinds): Kinds => ANY & ~(kinds & TEXT ? 0 : TEXT) & ~(kinds & ABSENT ? 0 : NOTHING);

/** One element, or with no `position` any one of them. */
export const elementAt = (value: Value, position?: Position): Value =>
  withinEach(value, (source) => {
    if (source.from === 'data' && !source.part && position !== undefined)
      return fromSlot(source.slot.element(position));
    const whole = [{ ...source, conditions: [] }];
    return [...provided(elementsOf(whole).each, [perhaps()]), ...operands(whole, holderKinds), ...UNKNOWN];
  });

/** A text or sequence made from all of the elements in another order, or from some of them. */
export const rearranged = (value: Value, part: 'reordered' | 'some'): Value =>
  value.map((source) => {
    if (source.from === 'data') return { ...source, part: source.part === 'some' ? 'some' : part };
    if (source.from !== 'list' || part === 'reordered') return source;
    return { ...source, each: provided(source.each, [perhaps()]), visit: perhaps() };
  });
