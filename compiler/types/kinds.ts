import type { ValueType } from '../commands/signature.js';

/** A set of kinds of value, as bits. */
export type Kinds = number;

export const NIL = 1;
export const NULL = 2;
export const FALSE = 4;
export const BOOLEAN = FALSE | 8;
export const EMPTY_TEXT = 16;
export const TEXT = EMPTY_TEXT | 32;
export const NUMBER = 64;
export const TIMESTAMP = 128;
export const SEQUENCE = 256;
export const OBJECT = 512;

export const ANY = 1023;
export const NOTHING = NIL | NULL;
export const PRESENT = ANY & ~NIL;

const BY_NAME: Record<ValueType, Kinds> = {
  nil: NIL,
  null: NULL,
  boolean: BOOLEAN,
  text: TEXT,
  number: NUMBER,
  integer: NUMBER,
  timestamp: TIMESTAMP,
  sequence: SEQUENCE,
  object: OBJECT,
};

/** As in the command table, no list means anything. */
export const kindsNamed = (types?: readonly ValueType[]): Kinds =>
  types?.reduce((kinds, type) => kinds | BY_NAME[type], 0) ?? ANY;

export const isWithin = (kinds: Kinds, allowed: Kinds): boolean => (kinds & ~allowed) === 0;
