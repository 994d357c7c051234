import { reserveElements } from '../limits.js';
import { toExact } from '../number/exact.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { hasElements } from '../values/sequence.js';
import { failEmpty, itemsOf, readCount, typeOf } from './operands.js';

type Lazy = () => unknown;

export function Not(x: unknown): boolean {
  switch (typeOf(x)) {
    case 'N':
      return typeof x === 'object' ? !toExact(x).units : !x;
    case 'S':
      return display(x) === '';
    case 'Q':
      return !hasElements(x);
    case 'nil':
      return true;
    case 'other':
      return false;
  }
}

export const And = (x: unknown, y: Lazy): unknown => (Not(x) ? x : y());

export const Or = (x: unknown, y: Lazy): unknown => (Not(x) ? y() : x);

export const Ternary = (x: unknown, y: Lazy, z: Lazy): unknown => (Not(x) ? z() : y());

export function Each(x: unknown, lambda: (item: unknown, index: number) => unknown): unknown[] {
  const type = typeOf(x);
  // A copy, because the lambda may push to the sequence or pop from it.
  if (type === 'S' || type === 'Q') return Array.from(itemsOf('Each', x)).map((item, index) => lambda(item, index));
  if (type !== 'N') wrongType('Each', 'a sequence, a text or a number', x);
  const length = Math.max(readCount('Each', x), 0);
  reserveElements(length);
  return Array.from({ length }, (_, index) => lambda(index, index));
}

export function Reduce(x: unknown, command: (x: unknown, y: unknown) => unknown): unknown {
  const items = Array.from(itemsOf('Reduce', x));
  return items.length > 0 ? items.reduce((result, item) => command(result, item)) : failEmpty('Reduce');
}
