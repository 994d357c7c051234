import { MAX_LISTED, reserveElements } from '../limits.js';
import { addNumbers, multiply } from '../math/arithmetic.js';
import { ceil, floor } from '../math/rounding.js';
import type { Numeric } from '../math/small.js';
import { decimal, digitsOf, toExact } from '../number/exact.js';
import { isWhole } from '../number/integer.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { scaleText } from './binary.js';
import { charactersOf, dropFraction, failEmpty, itemsOf, lengthOf, numberOf, tidy, typeOf } from './operands.js';
import { compare } from './order.js';
import { joinItems } from './texts.js';

/** The digits, or the numbers, that `\Sum` and `\Product` find in an N or an S. */
function termsOf(command: string, x: unknown): Numeric[] {
  if (typeOf(x) === 'N') {
    const whole = toExact(dropFraction(numberOf(x)));
    // One zero does for all those that an exponent stands for.
    return Array.from(digitsOf(whole) + (whole.scale < 0 ? '0' : ''), Number);
  }
  if (typeOf(x) !== 'S') wrongType(command, 'a sequence, a text or a number', x);
  const text = display(x);
  if (/^\d*(\.\d*)?$/.test(text)) return charactersOf(text.replace('.', '')).map(Number);
  const terms: Numeric[] = [];
  for (const [written] of text.matchAll(/\d+(\.\d+)?|\.\d+/g)) if (terms.push(decimal(written)) > MAX_LISTED) break;
  reserveElements(terms.length);
  return terms;
}

const total = (terms: readonly unknown[], apply: (a: Numeric, b: Numeric) => Numeric, start: number): Numeric =>
  terms.reduce<Numeric>((result, term) => tidy(apply(result, numberOf(term))), start);

const hasNothing = (x: unknown): boolean => typeOf(x) === 'nil' || (typeOf(x) === 'Q' && lengthOf(x) === 0);

export function Sum(x: unknown): unknown {
  if (hasNothing(x)) return undefined;
  if (typeOf(x) !== 'Q') return total(termsOf('Sum', x), addNumbers, 0);
  const elements = listOf(x);
  const type = typeOf(elements[0]);
  const stray = elements.findIndex((element) => typeOf(element) !== type || type === 'nil' || type === 'other');
  if (stray >= 0) wrongType('Sum', 'elements that are all numbers, all texts or all sequences', elements[stray]);
  if (type === 'N') return total(elements, addNumbers, 0);
  if (type === 'S') return joinItems('Sum', elements, '');
  reserveElements(elements.reduce<number>((count, element) => count + lengthOf(element), 0));
  return elements.flatMap(listOf);
}

export function Product(x: unknown): unknown {
  if (hasNothing(x)) return undefined;
  if (typeOf(x) !== 'Q') return total(termsOf('Product', x), multiply, 1);
  const factors = Array.from(listOf(x));
  const textIndex = factors.findIndex((factor) => typeOf(factor) === 'S');
  const [text] = textIndex < 0 ? [] : factors.splice(textIndex, 1);
  const stray = factors.findIndex((factor) => typeOf(factor) !== 'N' || (textIndex >= 0 && !isWhole(numberOf(factor))));
  if (stray >= 0) wrongType('Product', 'numbers, or whole numbers and one text', factors[stray]);
  const product = total(factors, multiply, 1);
  return textIndex < 0 ? product : scaleText(text, product, multiply);
}

function extreme(command: string, x: unknown, sign: 1 | -1, toWhole: (number: Numeric) => Numeric): unknown {
  if (hasNothing(x)) return undefined;
  if (typeOf(x) === 'N') return isWhole(numberOf(x)) ? tidy(numberOf(x)) : toWhole(numberOf(x));
  const items = Array.from(itemsOf(command, x));
  if (items.length === 0) failEmpty(command);
  return items.reduce((best, item) => (sign * compare(command, item, best) > 0 ? item : best));
}

export const Minimum = (x: unknown): unknown => extreme('Minimum', x, -1, floor);

export const Maximum = (x: unknown): unknown => extreme('Maximum', x, 1, ceil);
