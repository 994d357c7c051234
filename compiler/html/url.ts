import type { UrlPart } from '../../runtime/html/style.js';

/**
 * How far a URL has got. `start`: its scheme is still open, and `scheme` stands for what the author wrote of it.
 * `after-value`: a value may have begun the query, or the scheme too if `scheme` is not empty.
 */
export interface UrlState {
  readonly part: UrlPart;
  readonly scheme: string;
}

export const URL_START: UrlState = { part: 'start', scheme: '' };

/** Stands for every scheme that does not begin `javascript`, which keeps the set of possible states small. */
export const OTHER_SCHEME = 'x';

/** The scheme so far as a browser reads it. */
export const schemeAfter = ({ scheme }: UrlState, piece: string): string =>
  (scheme + piece).replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();

export function readUrl(state: UrlState, piece: string): UrlState {
  if (/[?#]/.test(piece)) return { part: 'query', scheme: '' };
  if (state.part !== 'start' && !state.scheme) return state;
  const scheme = schemeAfter(state, piece);
  // A reference that a value would finish can go on with the scheme too.
  if (!/^([a-z][\w+.-]*)?(&\w*)?$/.test(scheme))
    return { part: state.part === 'start' ? 'path' : state.part, scheme: '' };
  return { part: state.part, scheme: 'javascript'.startsWith(scheme) ? scheme : OTHER_SCHEME };
}

export const afterUrlValue = (state: UrlState): UrlState =>
  state.part === 'query'
    ? state
    : { part: 'after-value', scheme: state.part === 'start' ? OTHER_SCHEME : state.scheme };
