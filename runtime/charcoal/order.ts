import { spend } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { listOf } from '../values/collections.js';
import { descend, display } from '../values/display.js';
import { equal, equalityKey } from '../values/equality.js';
import { wrongType } from '../values/expect.js';
import { lengthOf, numberOf, typeOf, typesOf } from './operands.js';
import { overEachValue } from './vectorise.js';

/** A value as Charcoal compares it: a boolean is a number and null is nil, also inside sequences. */
const comparable = (value: unknown): unknown =>
  overEachValue(value, (item) => (typeof item === 'boolean' ? Number(item) : item));

export function Equals(x: unknown, y: unknown): boolean {
  if (typeOf(x) !== typeOf(y) || (typeOf(x) === 'Q' && lengthOf(x) !== lengthOf(y))) return false;
  return equal(comparable(x), comparable(y));
}

/** The elements of `xs` that equal none of `ys`. */
export function without(xs: readonly unknown[], ys: readonly unknown[]): unknown[] {
  const keyOf = (value: unknown): unknown => equalityKey(comparable(value));
  const unwanted = new Set(Array.from(ys, keyOf));
  return Array.from(xs).filter((x) => !unwanted.has(keyOf(x)));
}

/** JavaScript's `<` goes by UTF-16 unit, which puts emoji before U+FFFD. */
function compareTexts(x: string, y: string): number {
  let offset = 0;
  while (offset < x.length && x.codePointAt(offset) === y.codePointAt(offset)) offset++;
  return (x.codePointAt(offset) ?? -1) - (y.codePointAt(offset) ?? -1);
}

/** Below zero when `x` comes first. */
export function compare(command: string, x: unknown, y: unknown, around: readonly unknown[] = []): number {
  const types = typesOf(x, y);
  if (types === 'NN') return compareNumbers(numberOf(x), numberOf(y));
  if (types === 'SS') return compareTexts(display(x), display(y));
  if (types !== 'QQ') {
    // Elements that have no order can still be no difference.
    return around.length > 0 && Equals(x, y) ? 0 : wrongType(command, 'two numbers, texts or sequences', x, y);
  }
  const path = descend(around, x);
  const xs = listOf(x);
  const ys = listOf(y);
  for (let index = 0; index < xs.length && index < ys.length; index++) {
    spend(1);
    const order = compare(command, xs[index], ys[index], path);
    if (order) return order;
  }
  return xs.length - ys.length;
}

export const Less = (x: unknown, y: unknown): boolean => compare('Less', x, y) < 0;

export const Greater = (x: unknown, y: unknown): boolean => compare('Greater', x, y) > 0;
