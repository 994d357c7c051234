import { fail } from '../error.js';
import { reserveElements, reserveText } from '../limits.js';
import { countCodePoints, sliceCodePoints } from '../values/code-points.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { readCount, typeOf } from './operands.js';

const MAX_REPEATED = 100_000_000;

/** `text` repeated and cut to `length` characters; nothing if that is negative. */
export function cycleText(text: string, length: number): string {
  if (length <= 0 || !text) return '';
  if (length > MAX_REPEATED) fail('too-large', `cannot repeat to ${length} characters; the limit is ${MAX_REPEATED}`);
  const period = countCodePoints(text);
  const times = Math.floor(length / period);
  const rest = sliceCodePoints(text, 0, length % period);
  reserveText(times * text.length + rest.length);
  return text.repeat(times) + rest;
}

export function cycleElements(elements: readonly unknown[], count: number): unknown[] {
  const length = Math.max(count, 0);
  reserveElements(length);
  return Array.from({ length }, (_, index) => elements[index % elements.length]);
}

/** What `text` lacks to be `width` characters long. */
export const padding = (text: string, width: number, filler = ' '): string =>
  cycleText(filler, width - countCodePoints(text));

function paddingFor(command: string, x: unknown, y: unknown): string {
  return typeOf(x) === 'S' ? padding(display(x), readCount(command, y)) : wrongType(command, 'a text to pad', x);
}

export const PadLeft = (x: unknown, y: unknown): string => paddingFor('PadLeft', x, y) + display(x);

export const PadRight = (x: unknown, y: unknown): string => {
  const spaces = paddingFor('PadRight', x, y);
  return display(x) + spaces;
};
