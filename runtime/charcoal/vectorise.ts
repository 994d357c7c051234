import { spend } from '../limits.js';
import { listOf } from '../values/collections.js';
import { descend } from '../values/display.js';
import { type Types, typeOf, typesOf } from './operands.js';

/** Applies an operator to every element of `x`, at any depth. */
export function overEach(x: unknown, apply: (x: unknown) => unknown, around: readonly unknown[] = []): unknown {
  if (typeOf(x) !== 'Q') return apply(x);
  const path = descend(around, x);
  const elements = listOf(x);
  spend(elements.length);
  return Array.from(elements, (element) => overEach(element, apply, path));
}

/** As `overEach`, for an operator that passes nil through. */
export const overEachValue = (x: unknown, apply: (x: unknown) => unknown): unknown =>
  overEach(x, (element) => (typeOf(element) === 'nil' ? undefined : apply(element)));

/** Applies an operator across either operand, or two sequences pair by pair, unless their types are in `takenWhole`. */
export function overBoth(
  x: unknown,
  y: unknown,
  apply: (x: unknown, y: unknown, types: Types) => unknown,
  takenWhole: readonly Types[] = [],
  aroundX: readonly unknown[] = [],
  aroundY: readonly unknown[] = [],
): unknown {
  const types = typesOf(x, y);
  if (!types.includes('Q') || takenWhole.includes(types)) return apply(x, y, types);
  const xs = typeOf(x) === 'Q' ? listOf(x) : undefined;
  const ys = typeOf(y) === 'Q' ? listOf(y) : undefined;
  const pathX = xs ? descend(aroundX, x) : aroundX;
  const pathY = ys ? descend(aroundY, y) : aroundY;
  const length = Math.min(xs?.length ?? Number.POSITIVE_INFINITY, ys?.length ?? Number.POSITIVE_INFINITY);
  spend(length);
  return Array.from({ length }, (_, i) => overBoth(xs ? xs[i] : x, ys ? ys[i] : y, apply, takenWhole, pathX, pathY));
}
