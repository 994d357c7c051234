// How Charcoal reads values. Nothing here calculates, so an operator that does not either bundles no arithmetic.
import { fail } from '../error.js';
import { reserveElements } from '../limits.js';
import { type Numeric, simplest } from '../math/small.js';
import { decimal, digitsOf, Exact, fromUnits, toDouble, toExact, trailingZeros, unitsText } from '../number/exact.js';
import { isWhole } from '../number/integer.js';
import { countCodePoints } from '../values/code-points.js';
import { listOf } from '../values/collections.js';
import { ownText } from '../values/conversions.js';
import { display } from '../values/display.js';
import { describe, wrongType } from '../values/expect.js';
import { type Kind, kindOf } from '../values/kind.js';
import { lengthOf as countElements } from '../values/sequence.js';

/** A number, a string, a sequence, nil, or something that no operator calculates with. */
type Type = 'N' | 'S' | 'Q' | 'nil' | 'other';
export type Types = `${Type}${Type}`;

const TYPES: Record<Kind, Type> = {
  number: 'N',
  boolean: 'N',
  text: 'S',
  sequence: 'Q',
  nil: 'nil',
  null: 'nil',
  object: 'other',
  timestamp: 'other',
};

export function typeOf(value: unknown): Type {
  const kind = kindOf(value);
  return kind === 'object' && ownText(value) !== undefined ? 'S' : TYPES[kind];
}

export const typesOf = (x: unknown, y: unknown): Types => `${typeOf(x)}${typeOf(y)}`;

/** An N, ready for arithmetic. */
export function numberOf(value: unknown): Numeric {
  return typeof value === 'boolean' || Number.isFinite(value) ? Number(value) : toExact(value);
}

/** Without zeros at the end of its fraction: Charcoal's results keep no scale. */
export function tidy(number: Numeric): Numeric {
  if (typeof number === 'number') return number;
  if (!number.units) return 0;
  const written = unitsText(number.units);
  const zeros = Math.min(trailingZeros(written), number.scale);
  return simplest(zeros > 0 ? fromUnits(BigInt(written.slice(0, -zeros)), number.scale - zeros) : number);
}

/** The number that a numeric string spells, else undefined. */
export function parseNumeric(text: string): Numeric | undefined {
  const written = text.trim();
  return /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(written) ? tidy(decimal(written)) : undefined;
}

/** An N or a numeric S. */
export function readNumeric(command: string, value: unknown): Numeric {
  const type = typeOf(value);
  if (type === 'N') return numberOf(value);
  if (type !== 'S') wrongType(command, 'a number or a numeric text', value);
  return parseNumeric(display(value)) ?? fail('bad-number', `\\${command} cannot read ${describe(value)} as a number`);
}

export function dropFraction(number: Numeric): Numeric {
  if (typeof number === 'number') return Math.trunc(number) + 0;
  if (number.scale <= 0) return number;
  const whole = BigInt(digitsOf(number).slice(0, -number.scale));
  return simplest(fromUnits(number.units < 0 ? -whole : whole, 0));
}

/** An N without its fraction, or a numeric S that has no point. */
export function readWhole(command: string, value: unknown): Numeric {
  if (typeOf(value) === 'S' && display(value).includes('.')) {
    fail('bad-number', `\\${command} cannot read ${describe(value)} as a whole number`);
  }
  return dropFraction(readNumeric(command, value));
}

/** For counts and positions: inexact past 2^53, and infinite past 1e308. */
export const toCount = (whole: Numeric): number => (whole instanceof Exact ? toDouble(whole) : whole);

export const readCount = (command: string, value: unknown): number => toCount(readWhole(command, value));

export function textOf(command: string, value: unknown): string {
  const type = typeOf(value);
  if (type === 'nil' || type === 'other') wrongType(command, 'a text, a number or a sequence', value);
  if (type !== 'N') return display(value);
  const number = numberOf(value);
  return display(isWhole(number) ? tidy(number) : number);
}

/** Of an S or a Q. */
export const lengthOf = (value: unknown): number =>
  typeOf(value) === 'S' ? countCodePoints(display(value)) : countElements(value);

export function charactersOf(text: unknown): string[] {
  reserveElements(lengthOf(text));
  return Array.from(display(text));
}

/** The characters of an S or the elements of a Q. It may be the operand itself: never change or return it. */
export function itemsOf(command: string, value: unknown): readonly unknown[] {
  const type = typeOf(value);
  if (type === 'S') return charactersOf(value);
  return type === 'Q' ? listOf(value) : wrongType(command, 'a text or a sequence', value);
}

export function failEmpty(command: string): never {
  fail('empty-input', `\\${command} needs at least one character or element`);
}
