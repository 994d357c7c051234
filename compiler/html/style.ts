import { readUrl, URL_START, type UrlState } from './url.js';

/** Where a piece of CSS ends. */
export interface StyleState {
  /** `)` is the inside of an unquoted `url(…)`. */
  readonly mode: 'code' | '"' | "'" | ')' | 'comment';
  /** Present inside a URL, and where a string would be one. */
  readonly url?: UrlState;
  /** The last character, if its meaning depends on the next. */
  readonly held: string;
}

export const STYLE_START: StyleState = { mode: 'code', held: '' };

const TOKENS: Record<StyleState['mode'], RegExp> = {
  code: /\\.?|url\(\s*["']?|@import\b|image-set\(|\/\*|\/$|["';{}]/gis,
  '"': /\\.?|"/gs,
  "'": /\\.?|'/gs,
  ')': /\\.?|[)"']/gs,
  comment: /\*\/|\*$/g,
};

function next({ mode, url }: StyleState, token: string): Omit<StyleState, 'held'> {
  const quote = token.at(-1) === '"' ? '"' : token.at(-1) === "'" ? "'" : undefined;
  if (token[0] === '\\') return { mode, url };
  if (mode === ')' && quote) return { mode: quote, url };
  if (mode !== 'code') return { mode: 'code' };
  if (/^url/i.test(token)) return { mode: quote ?? ')', url: URL_START };
  if (token === '/*') return { mode: 'comment' };
  return quote ? { mode: quote, url } : { mode, url: token.length > 1 ? URL_START : undefined };
}

export function readStyle(start: StyleState, piece: string): StyleState {
  const text = start.held + piece;
  let state: StyleState = { ...start, held: '' };
  for (let position = 0; position < text.length; ) {
    const pattern = TOKENS[state.mode];
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) {
      return state.url && state.mode !== 'code' ? { ...state, url: readUrl(state.url, text.slice(position)) } : state;
    }
    position = pattern.lastIndex;
    state = /^[\\/*]$/.test(token) ? { ...state, held: token } : { ...next(state, token), held: '' };
  }
  return state;
}
