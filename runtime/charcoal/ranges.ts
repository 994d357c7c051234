import { reserveElements } from '../limits.js';
import { subtract } from '../math/arithmetic.js';
import { range } from '../math/range.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { failEmpty, lengthOf, readCount, readWhole, typeOf, typesOf } from './operands.js';
import { cycleElements, cycleText } from './repetition.js';
import { codeOf } from './texts.js';

/** `leftOut` is 1 to stop before `y`, and 0 to include it. */
function span(command: string, x: unknown, y: unknown, leftOut: 0 | 1): unknown {
  if (typeOf(x) === 'N') return range(readWhole(command, x), subtract(readWhole(command, y), leftOut));
  if (typesOf(x, y) !== 'SS') wrongType(command, 'two numbers or two characters', x, y);
  const first = codeOf(command, x);
  const length = Math.max(codeOf(command, y) - first + 1 - leftOut, 0);
  reserveElements(length);
  return Array.from({ length }, (_, index) => String.fromCodePoint(first + index));
}

function spanOrCycle(command: string, x: unknown, y: unknown): unknown {
  const types = typesOf(x, y);
  if (typeOf(x) === 'N' || types === 'SS') return span(command, x, y, 1);
  if (!/^[SQ][NSQ]$/.test(types)) wrongType(command, 'two ends, or something to repeat and a length', x, y);
  if (lengthOf(x) === 0) failEmpty(command);
  const length = typeOf(y) === 'N' ? readCount(command, y) : lengthOf(y);
  return typeOf(x) === 'S' ? cycleText(display(x), length) : cycleElements(listOf(x), length);
}

export const InclusiveRange = (x: unknown, y: unknown): unknown => span('InclusiveRange', x, y, 0);

export const Range = (x: unknown, y: unknown): unknown => spanOrCycle('Range', x, y);

export const CycleChop = (x: unknown, y: unknown): unknown => spanOrCycle('CycleChop', x, y);
