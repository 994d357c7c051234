import { WHITESPACE } from '../runtime/values/whitespace.js';
import { matchesWhole } from './commands/names.js';

export interface Delimiters {
  readonly command: string;
  readonly open: string;
  readonly close: string;
  readonly rawOpen: string;
  readonly rawClose: string;
}

export const DEFAULT_DELIMITERS: Delimiters = { command: '\\', open: '{', close: '}', rawOpen: '<<<', rawClose: '>>>' };

export const MARKER = new RegExp(`(?:(?!${WHITESPACE})[^]){1,200}`, 'y');

/** Says what is wrong with a command, an opening and a closing delimiter, if anything. */
export function delimiterFault(delimiters: unknown): string | undefined {
  const isMarker = (marker: unknown): boolean => typeof marker === 'string' && matchesWhole(MARKER, marker);
  if (!Array.isArray(delimiters) || delimiters.length !== 3 || !delimiters.every(isMarker)) {
    return 'delimiters are three texts without whitespace: command, open and close';
  }
  return new Set(delimiters).size < 3 ? 'the three delimiters must differ' : undefined;
}
