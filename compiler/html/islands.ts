// An island is an element of XHTML or SVG in other XML, such as Atom's <content type="xhtml">. It decides only whether
// `markdown` gives elements or text there, and both are well-formed, so a pattern may look for it.
import type { Nesting } from './nesting.js';
import type { State } from './state.js';

const TAG = /<(\/?)([\p{L}_][\p{L}\d_:.-]*)([^<>]*)/gu;
const OPENS = /\s(?:type\s*=\s*["']xhtml|xmlns\s*=\s*["']http:\/\/www\.w3\.org\/(?:1999\/xhtml|2000\/svg))["']/;
/** In the nesting: the island's element, with a mark for each of that name that is open. */
const ISLAND = /^ (\++)(\S+)/;
const DEEPEST = 12;

export const isInIsland = (nesting: Nesting): boolean => nesting?.startsWith(' +') === true;

/** The state, which is that after `piece`, with the island that the piece opened or closed. */
export function withIslands(state: State, piece: string): State {
  if (!isInIsland(state.nesting) && !OPENS.test(piece)) return state;
  const [old = '', marks = '', oldName] = ISLAND.exec(state.nesting ?? '') ?? [];
  let depth = marks.length;
  let island = oldName;
  for (const [, slash, name, attributes] of piece.matchAll(TAG)) {
    if (attributes.endsWith('/')) continue;
    if (depth === 0 && !slash && OPENS.test(attributes)) [island, depth] = [name, 1];
    else if (depth > 0 && name === island) depth = Math.min(depth + (slash ? -1 : 1), DEEPEST);
  }
  const nesting = (depth > 0 ? ` ${'+'.repeat(depth)}${island}` : '') + (state.nesting ?? '').slice(old.length);
  return { ...state, nesting: nesting || undefined };
}
