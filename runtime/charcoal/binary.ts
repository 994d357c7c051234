import { remove } from '../commands/replace.js';
import { checkLength, reserveElements } from '../limits.js';
import { addNumbers, divide, multiply, subtract } from '../math/arithmetic.js';
import { remainder } from '../math/remainder.js';
import { floor } from '../math/rounding.js';
import type { Numeric } from '../math/small.js';
import { PRECISION, wholeProduct } from '../math/wide.js';
import { compareNumbers } from '../number/compare.js';
import { toExact } from '../number/exact.js';
import { isWhole } from '../number/integer.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { countItems, itemAt } from './items.js';
import {
  dropFraction,
  lengthOf,
  numberOf,
  readNumeric,
  readWhole,
  type Types,
  textOf,
  tidy,
  toCount,
} from './operands.js';
import { without } from './order.js';
import { formatPercent } from './percent-format.js';
import { cycleText } from './repetition.js';
import { splitText } from './split.js';
import { joinItems } from './texts.js';
import { overBoth } from './vectorise.js';

const WANTED = 'numbers, texts or sequences';

const isScalar = (types: Types): boolean => /^[NS][NS]$/.test(types);

function addOnce(x: unknown, y: unknown, types: Types): unknown {
  if (types === 'NN') return tidy(addNumbers(numberOf(x), numberOf(y)));
  if (types === 'QQ') {
    reserveElements(lengthOf(x) + lengthOf(y));
    return listOf(x).concat(listOf(y));
  }
  if (!isScalar(types)) wrongType('Add', WANTED, x, y);
  const left = textOf('Add', x);
  const right = textOf('Add', y);
  checkLength(left.length + right.length);
  return left + right;
}

export const Add = (x: unknown, y: unknown): unknown => overBoth(x, y, addOnce, ['QQ']);

function subtractOnce(x: unknown, y: unknown, types: Types): unknown {
  if (types === 'SS') return remove(y, x);
  if (types === 'QQ') return without(listOf(x), listOf(y));
  return tidy(subtract(readNumeric('Subtract', x), readNumeric('Subtract', y)));
}

export const Subtract = (x: unknown, y: unknown): unknown => overBoth(x, y, subtractOnce, ['QQ']);

/** `text` cycled to its own length, multiplied or divided by `factor`. */
export function scaleText(text: unknown, factor: unknown, apply: (a: Numeric, b: Numeric) => Numeric): string {
  return cycleText(display(text), toCount(dropFraction(apply(lengthOf(text), numberOf(factor)))));
}

function multiplyOnce(x: unknown, y: unknown, types: Types): unknown {
  if (types === 'NN') return tidy(multiply(numberOf(x), numberOf(y)));
  if (types === 'SN') return scaleText(x, y, multiply);
  if (types === 'NS') return scaleText(y, x, multiply);
  if (types === 'QS') return joinItems('Multiply', x, display(y));
  return types === 'SQ' || types === 'SS' ? joinItems('Multiply', y, display(x)) : wrongType('Multiply', WANTED, x, y);
}

export const Multiply = (x: unknown, y: unknown): unknown => overBoth(x, y, multiplyOnce, ['QS', 'SQ']);

function divideWith(command: string, x: unknown, y: unknown, apply: (a: Numeric, b: Numeric) => Numeric): unknown {
  return overBoth(x, y, (a, b, types) => {
    if (types === 'NN') return tidy(apply(numberOf(a), numberOf(b)));
    if (types === 'SN') return scaleText(a, b, divideDown);
    if (types === 'NS') return scaleText(b, a, divideDown);
    return types === 'SS' ? splitText(command, display(a), b) : wrongType(command, WANTED, a, b);
  });
}

function divideDown(x: Numeric, y: Numeric): Numeric {
  if (Number.isSafeInteger(x) && Number.isSafeInteger(y) && y !== 0) return Math.floor(+x / +y) + 0;
  const quotient = divide(x, y);
  if (!isWhole(quotient)) return floor(quotient);
  // Rounding to the precision may have carried the quotient up to this whole number.
  const isTooHigh = compareNumbers(wholeProduct(toExact(quotient), toExact(y)), x) === compareNumbers(y, 0);
  return isTooHigh && Math.abs(toCount(quotient)) <= 10 ** PRECISION ? subtract(quotient, 1) : quotient;
}

export const Divide = (x: unknown, y: unknown): unknown => divideWith('Divide', x, y, divide);

export const IntDivide = (x: unknown, y: unknown): unknown => divideWith('IntDivide', x, y, divideDown);

/** It has the sign of `y`. */
function modulo(x: Numeric, y: Numeric): Numeric {
  const rest = remainder(x, y);
  return tidy(compareNumbers(rest, 0) === -compareNumbers(y, 0) ? addNumbers(rest, y) : rest);
}

function moduloOnce(x: unknown, y: unknown, types: Types): unknown {
  if (types === 'NN') return modulo(numberOf(x), numberOf(y));
  if (types === 'SN' || types === 'SS') return formatPercent(display(x), y);
  return wrongType('Modulo', 'two numbers, or a format and a value', x, y);
}

export const Modulo = (x: unknown, y: unknown): unknown => overBoth(x, y, moduloOnce);

export function AtIndex(x: unknown, y: unknown): unknown {
  const length = countItems('AtIndex', x);
  return itemAt(x, toCount(modulo(readWhole('AtIndex', y), length)));
}
