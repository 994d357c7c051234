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
export const ZERO = 128;
export const NUMBER = ZERO | 256;
export const TIMESTAMP = 512;
export const EMPTY_SEQUENCE = 1024;
/** An array, a typed array or a set, with something in it. */
export const LIST = 2048;
/** Any other sequence, which has fields too. */
export const ITERABLE = 4096;
export const SEQUENCE = EMPTY_SEQUENCE | LIST | ITERABLE;
/** An object with a text of its own, as a URL has. */
export const INSTANCE = 8192;
export const OBJECT = INSTANCE | 16384;

export const ANY = 32767;
export const NOTHING = NIL | NULL;
export const PRESENT = ANY & ~ABSENT;
export const EMPTY = NOTHING | EMPTY_TEXT | EMPTY_SEQUENCE;
/** What the modern edition takes for false. */
export const FALSY = EMPTY | FALSE | ZERO;
/** What serves where a text is needed. */
export const TEXTUAL = TEXT | INSTANCE;
/** What a field can be read from. */
export const WITH_FIELDS = OBJECT | ITERABLE | NOTHING;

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

/** What a parameter with these types takes. */
export function kindsTaken(types: readonly ValueType[] | undefined, nullIsNil?: boolean): Kinds {
  const kinds = kindsNamed(types);
  return kinds | (kinds & TEXT ? INSTANCE : 0) | (nullIsNil && kinds & NIL ? NULL : 0);
}

export const isWithin = (kinds: Kinds, allowed: Kinds): boolean => (kinds & ~allowed) === 0;
