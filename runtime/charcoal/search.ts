import { payForSearch } from '../commands/paid.js';
import { CHARACTERS_PER_STEP, MAX_LISTED, reserveElements, spend } from '../limits.js';
import { countCodePoints, widthAt } from '../values/code-points.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { typeOf, typesOf } from './operands.js';
import { Equals } from './order.js';

/** Where `wanted` starts, in code points. */
function* startsOf(text: string, wanted: string, mayOverlap: boolean): Generator<number> {
  payForSearch(text, wanted);
  let index = 0;
  let counted = 0;
  for (let from = 0; from <= text.length; ) {
    const found = text.indexOf(wanted, from);
    if (found < 0) return;
    spend(wanted.length / CHARACTERS_PER_STEP);
    index += countCodePoints(text.slice(counted, found));
    counted = found;
    yield index;
    from = found + (mayOverlap || !wanted ? widthAt(text, found) : wanted.length);
  }
}

function* indicesOf(elements: readonly unknown[], wanted: unknown): Generator<number> {
  for (let index = 0; index < elements.length; index++) if (Equals(elements[index], wanted)) yield index;
}

function matches(command: string, x: unknown, y: unknown, mayOverlap = true): Generator<number> {
  if (typeOf(x) === 'Q') return indicesOf(listOf(x), y);
  if (typesOf(x, y) === 'SS') return startsOf(display(x), display(y), mayOverlap);
  return wrongType(command, 'two texts, or a sequence and a value', x, y);
}

export function FindAll(x: unknown, y: unknown): number[] {
  const indices: number[] = [];
  for (const index of matches('FindAll', x, y)) if (indices.push(index) > MAX_LISTED) break;
  reserveElements(indices.length);
  return indices;
}

export const Find = (x: unknown, y: unknown): number => matches('Find', x, y).next().value ?? -1;

export function Count(x: unknown, y: unknown): number {
  let count = 0;
  for (const _ of matches('Count', x, y, false)) count++;
  return count;
}
