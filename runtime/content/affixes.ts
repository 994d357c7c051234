import { fail } from '../error.js';
import { reserveText } from '../limits.js';
import { expectInteger } from '../number/integer.js';
import { countCodePoints, sliceCodePoints } from '../values/code-points.js';
import { display } from '../values/display.js';
import { expectText, wrongType } from '../values/expect.js';
import { isNil, kindOf } from '../values/kind.js';

export const startsWith = (part: unknown, text: unknown): boolean =>
  expectText('startsWith', text).startsWith(expectText('startsWith', part));

export const endsWith = (part: unknown, text: unknown): boolean =>
  expectText('endsWith', text).endsWith(expectText('endsWith', part));

export function removePrefix(part: unknown, text: unknown): string {
  const prefix = expectText('removePrefix', part);
  const whole = expectText('removePrefix', text);
  return whole.startsWith(prefix) ? whole.slice(prefix.length) : whole;
}

export function removeSuffix(part: unknown, text: unknown): string {
  const suffix = expectText('removeSuffix', part);
  const whole = expectText('removeSuffix', text);
  return whole.endsWith(suffix) ? whole.slice(0, whole.length - suffix.length) : whole;
}

/** A number is taken too, since `with: 0` is what one writes. */
function fillerOf(command: string, option: unknown): string {
  if (isNil(option)) return ' ';
  const kind = kindOf(option);
  if (kind !== 'text' && kind !== 'number') wrongType(command, 'text for with:', option);
  return display(option) || fail('bad-value', `\\${command} cannot fill with an empty text`);
}

/** What `text` lacks of `width` code points, as `size` counts them. */
function padding(command: string, width: unknown, text: string, option: unknown): string {
  const missing = expectInteger(command, width) - countCodePoints(text);
  const filler = fillerOf(command, option);
  if (missing <= 0) return '';
  const size = filler.length === 1 ? 1 : countCodePoints(filler);
  reserveText(text.length + Math.ceil((missing / size) * filler.length));
  if (size === 1) return filler.repeat(missing);
  return filler.repeat(Math.floor(missing / size)) + sliceCodePoints(filler, 0, missing % size);
}

export function padStart(width: unknown, value: unknown, filler?: unknown): string {
  const text = display(value);
  return padding('padStart', width, text, filler) + text;
}

export function padEnd(width: unknown, value: unknown, filler?: unknown): string {
  const text = display(value);
  return text + padding('padEnd', width, text, filler);
}
