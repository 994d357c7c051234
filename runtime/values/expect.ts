import { fail } from '../error.js';
import type { Markup } from '../html/markup.js';
import { listOf, refuseAsync } from './collections.js';
import { ownText } from './conversions.js';
import { display } from './display.js';
import { kindOf } from './kind.js';

const LONGEST_QUOTED = 40;

const shorten = (text: string): string => (text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text);

/** A value as an error message names it. */
export function describe(value: unknown): string {
  const kind = kindOf(value);
  if (kind === 'text') return `the text ${JSON.stringify(shorten(display(value)))}`;
  if (kind === 'number') return `the number ${shorten(display(value))}`;
  if (kind === 'nil') return 'nil (a missing value)';
  if (kind === 'null' || kind === 'boolean') return display(value);
  if (kind !== 'object') return `a ${kind}`;
  const text = ownText(value);
  return text === undefined ? 'an object' : `an object with ${describe(text)}`;
}

/** `wanted` reads as "`command` needs …": `a number`, `two numbers or two texts`. The compiler's hint reads this form. */
export function wrongType(command: string, wanted: string, ...got: unknown[]): never {
  got.forEach(refuseAsync);
  fail('wrong-type', `\\${command} needs ${wanted}, but got ${got.map(describe).join(' and ')}`);
}

/** The characters of a text, trusted or not, or the own text of an instance. */
export function expectText(command: string, value: unknown): string {
  if (typeof value === 'string') return value;
  return kindOf(value) === 'text' ? (value as Markup).text : (ownText(value) ?? wrongType(command, 'text', value));
}

/** The elements of a sequence. It may be the caller's own array: never change or return it. */
export const expectList = (command: string, value: unknown): readonly unknown[] =>
  Array.isArray(value) ? value : kindOf(value) === 'sequence' ? listOf(value) : wrongType(command, 'a sequence', value);
