import { KIND } from '../values/kind.js';
import type { Marked } from './marked.js';

// Asking a string for a member is a slow look-up, since V8 has a dozen forms of string.
export const isMarkup = (value: unknown): value is Marked =>
  typeof value === 'object' && (value as Marked | null)?.[KIND] === 'text';

/** Whether no part of a value came from data. */
export const isTrusted = (value: unknown): boolean =>
  isMarkup(value) && (value.trust === 'authored' || value.trust === 'safe' || value.trust === 'vouched');

export const isSafe = (value: unknown): value is Marked => isMarkup(value) && value.trust === 'safe';
