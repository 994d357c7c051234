import type { ValueType } from '../commands/signature.js';

/** A set of kinds of value, as bits. */
export type Kinds = number;

/** Only `strict` tells a field that is not there from one that holds undefined. */
export const ABSENT = 1;
export const UNDEFINED = 2;
export const NIL = ABSENT | UNDEFINED;
export const NULL = 4;
export const FALSE = 8;
export const BOOLEAN = FALSE | 16;
export const EMPTY_TEXT = 32;
export const TEXT = EMPTY_TEXT | 64;
export const NUMBER = 128;
export const TIMESTAMP = 256;
export const SEQUENCE = 512;
export const OBJECT = 1024;

export const ANY = 2047;
export const NOTHING = NIL | NULL;
export const PRESENT = ANY & ~ABSENT;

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
