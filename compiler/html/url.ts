import type { UrlPart } from '../../runtime/html/style.js';

/**
 * How far a URL has got. `start`: its scheme is still open, and `scheme` holds what the author wrote of it.
 * `after-value`: a value may have begun the scheme or the query.
 */
export interface UrlState {
  readonly part: UrlPart;
  readonly scheme: string;
}

export const URL_START: UrlState = { part: 'start', scheme: '' };

export function readUrl(state: UrlState, piece: string): UrlState {
  if (/[?#]/.test(piece)) return { part: 'query', scheme: '' };
  if (state.part !== 'start') return state;
  const scheme = state.scheme + piece;
  return /[:/]/.test(piece) || scheme.length > 64 ? { part: 'path', scheme: '' } : { part: 'start', scheme };
}

export const afterUrlValue = (state: UrlState): UrlState =>
  state.part === 'query' ? state : { part: 'after-value', scheme: '' };
