import { KIND } from '../values/kind.js';
import type { Markup } from './markup.js';

export const isMarkup = (value: unknown): value is Markup => (value as Markup | undefined)?.[KIND] === 'text';

/** Whether no part of a value came from data. */
export const isTrusted = (value: unknown): boolean =>
  isMarkup(value) && (value.trust === 'authored' || value.trust === 'safe' || value.trust === 'vouched');

export const isSafe = (value: unknown): value is Markup => isMarkup(value) && value.trust === 'safe';
