import type { Edition } from '../diagnostics/source.js';
import { atValue, OTHER_ATTRIBUTE, reduceAttribute, UNKNOWN_ATTRIBUTE } from './attributes.js';
import { readCode, readContent } from './content.js';
import { PARSED_APART, reduceElement } from './elements.js';
import { withIslands } from './islands.js';
import {
  closed,
  isForeign,
  isNearForeign,
  isUnsure,
  type Nesting,
  nestingAfter,
  rawEndOf,
  withConditional,
} from './nesting.js';
import { SCRIPT_START } from './script.js';
import { isElementText, type State, TEXT } from './state.js';
import { endOfMatch, matchAt, pendingOf, type Step } from './step.js';
import { STYLE_START } from './style.js';

const SCRIPT_TYPE =
  /^\s*(module|importmap|speculationrules)?\s*$|(java|ecma|j|live|type)script|json|babel|jsx|partytown/i;
/** KML, spreadsheets and others have a `<Style>` or `<w:style>` that holds no CSS. */
const OTHER_STYLE = /^(Style|(?!svg:|x?html:).*:[Ss]tyle)$/;

const inText = (nesting: Nesting): State => (nesting ? { at: 'text', nesting } : TEXT);

/** Every tag with a value in it passes through these states, so they are built without the cost of a spread. */
const inTag = (
  { element, scriptType, role, nesting }: State,
  at: State['at'] = 'tag',
  attribute?: string,
  dynamicName?: State['dynamicName'],
): State => ({ at, element, scriptType, role, nesting, attribute, dynamicName });

const MARKUP_START = /<(?:[/?]?(?=[a-z])|!--(?:\[if\b|-?>)?|!\[CDATA\[|(?:\/|!-?|!\[C?D?A?T?A?)?$|[!?/])/gi;
const XML_MARKUP_START = new RegExp(MARKUP_START.source.replace('[a-z]', '[\\p{L}_]'), 'giu');

const WHOLE_ATTRIBUTE = /[\t\n\r ]+[\w:.@-]+(?:="[^"]*"|='[^']*')?/.source;
/** Text, and whole tags that change nothing: most of a page. The bound keeps the engine's stack small. */
const ordinary = (name: string): RegExp =>
  new RegExp(`(?:[^<]+|</?${name}(?:${WHOLE_ATTRIBUTE}){0,64} ?/?>){0,256}`, 'iy');
const ORDINARY = ordinary(`(?!${PARSED_APART.join('|')})[a-z][\\w-]*`);
const ORDINARY_IN_SVG = ordinary('(?:path|g|circle|ellipse|rect|line|polygon|polyline|use|stop|text|tspan)');

function readText(state: State, text: string, start: number, isXml: boolean): Step {
  const from = endOfMatch(isNearForeign(state.nesting) ? ORDINARY_IN_SVG : ORDINARY, text, start);
  if (from === text.length) return [inText(state.nesting), from];
  const pattern = isXml ? XML_MARKUP_START : MARKUP_START;
  const marker = matchAt(pattern, text, from);
  const end = marker ? pattern.lastIndex : text.length;
  const { nesting } = state;
  if (!marker || marker.endsWith('>')) return [inText(state.nesting), end];
  if (marker === '<!--') return [{ at: 'comment', nesting }, end];
  if (marker === '<![CDATA[' && (isXml || isForeign(nesting))) return [{ at: 'cdata', nesting }, end];
  // What follows the condition of a conditional comment is HTML.
  if (marker.startsWith('<!--')) return [{ at: 'declaration', nesting: withConditional(nesting) }, end];
  if (end === text.length && marker !== '<![CDATA[') return [{ at: 'text', pending: marker, nesting }, end];
  const isTag = /^<[/?]?$/.test(marker) && (/[a-z]/i.test(text[end]) || (isXml && marker === '<'));
  return [isTag ? { at: 'tag-name', element: marker.slice(1), nesting } : { at: 'declaration', nesting }, end];
}

function readUntil(state: State, text: string, from: number, closer: RegExp, marker: string): Step {
  if (matchAt(closer, text, from)) return [inText(state.nesting), closer.lastIndex];
  return [{ ...state, pending: pendingOf(text.slice(from), marker) }, text.length];
}

function afterTag(state: State, isSelfClosed: boolean, isXml: boolean): State {
  const { nesting, scriptType } = state;
  const element = (isXml ? state.element?.replace(/^x:/, '') : state.element) ?? '';
  const hasXmlRules = isXml || isForeign(nesting);
  if (isSelfClosed && hasXmlRules) return inText(isXml ? nesting : nestingAfter(nesting, element, true));
  if (isSelfClosed && isUnsure(nesting) && /^(script|style|title|textarea)$/.test(element)) return { at: 'lost' };
  if (element === 'style' || element === 'mj-style') return { at: 'content', element, style: STYLE_START, nesting };
  if (element === 'script' && scriptType !== 'html')
    return { at: 'content', element, script: SCRIPT_START, scriptType, nesting };
  if ((element === 'title' || element === 'textarea') && !hasXmlRules) return { at: 'content', element, nesting };
  return inText(isXml ? nesting : nestingAfter(nesting, element, isSelfClosed));
}

function readName(state: State, text: string, from: number, isXml: boolean): Step {
  const isTag = state.at === 'tag-name';
  const spelled = matchAt(isTag ? /[^\t\n\f\r />]*/y : /[^\t\n\f\r />=]*/y, text, from);
  const piece = isTag && isXml && OTHER_STYLE.test(spelled) ? 'x-' : spelled.toLowerCase();
  if (piece && isTag && state.dynamicName) return [{ at: 'lost' }, text.length];
  const end = from + spelled.length;
  if (isTag) {
    const element = reduceElement(state.element + piece, state.nesting);
    return [end < text.length ? inTag({ at: 'tag', element, nesting: state.nesting }) : { ...state, element }, end];
  }
  const attribute = reduceAttribute((state.attribute ?? '') + piece);
  return [inTag(state, end < text.length ? 'after-name' : 'attribute-name', attribute, state.dynamicName), end];
}

function readTag(state: State, text: string, from: number, isXml: boolean): Step {
  const gap = matchAt(/[\t\n\f\r /]*/y, text, from);
  const next = from + gap.length;
  const mayHaveValue = state.at === 'after-name' && !gap.includes('/');
  if (next === text.length) return [mayHaveValue ? state : inTag(state), next];
  if (text[next] === '>') return [afterTag(state, gap.endsWith('/'), isXml), next + 1];
  if (text[next] !== '=') return [inTag(state, 'attribute-name'), next];
  if (!mayHaveValue) return [inTag(state, 'attribute-name', OTHER_ATTRIBUTE), next + 1];
  const attribute = state.dynamicName === 'optional' ? UNKNOWN_ATTRIBUTE : state.attribute;
  return [inTag(state, 'before-value', attribute), next + 1];
}

function openValue(state: State, text: string, from: number, edition: Edition): Step {
  const next = from + matchAt(/[\t\n\f\r ]*/y, text, from).length;
  if (next === text.length) return [state, next];
  const quote = text[next] === '"' || text[next] === "'" ? text[next] : undefined;
  return [atValue(state, quote, edition), quote ? next + 1 : next];
}

function readValue(start: State, text: string, from: number, isXml: boolean): Step {
  const piece = matchAt(start.quote === '"' ? /[^"]*/y : start.quote ? /[^']*/y : /[^\t\n\f\r >]*/y, text, from);
  const end = from + piece.length;
  const refreshes = start.attribute === 'http-equiv' && /refresh|&/i.test(piece);
  if (refreshes && start.role === 'unchecked') return [{ at: 'lost', role: 'too-late' }, text.length];
  const state: State = refreshes ? { ...start, role: 'refresh' } : start;
  if (end === text.length) return [readCode(state, piece, isXml), end];
  const after = state.quote ? end + 1 : end;
  if (state.attribute !== 'type') return [inTag(state), after];
  const type = (state.scriptType ?? '') + piece;
  const scriptType = /json|importmap|speculationrules/i.test(type)
    ? 'json'
    : SCRIPT_TYPE.test(type)
      ? 'script'
      : 'html';
  return [{ ...inTag(state), scriptType }, after];
}

function step(state: State, text: string, from: number, seen: number, isXml: boolean, edition: Edition): Step {
  switch (state.at) {
    case 'text':
      return readText(state, text, from, isXml);
    case 'tag-name':
    case 'attribute-name':
      return readName(state, text, from, isXml);
    case 'tag':
    case 'after-name':
      return readTag(state, text, from, isXml);
    case 'before-value':
      return openValue(state, text, from, edition);
    case 'value':
    case 'unquoted':
      return readValue(state, text, from, isXml);
    case 'content':
      return readContent(state, text, from, seen, isXml);
    case 'comment':
      return readUntil(state, text, from, /--!?>/g, '--!');
    case 'declaration':
      return readUntil(state, text, from, />/g, '');
    case 'cdata':
      return readUntil(state, text, from, /\]\]>/g, ']]');
    default:
      return [state, text.length];
  }
}

/**
 * The state after the author's `piece`, following the HTML standard's tokenizer as far as places depend on it.
 * The `edition` of the piece decides what the attributes that it opens hold.
 */
export function advance(start: State, piece: string, isXml: boolean, edition: Edition = 'classic'): State {
  if (!piece) return start;
  const pending = start.pending ?? '';
  const text = pending + piece;
  let state = start.afterValue ? { ...start, afterValue: undefined } : start;
  let awaited: RegExp | undefined;
  for (let position = 0; position < text.length; ) {
    // Raw text is read as HTML only for the values in it, so it is passed over if it ends in this piece.
    const rawEnd = rawEndOf(state.nesting);
    const endsHere = rawEnd && rawEnd !== awaited && matchAt(rawEnd, text, position);
    awaited = rawEnd;
    const next: Step = endsHere
      ? [{ at: 'tag', element: '/x-', nesting: closed(state.nesting) }, rawEnd.lastIndex]
      : step(state, text, position, pending.length, isXml, edition);
    state = next[0];
    position = next[1];
  }
  // So short a piece may still be the middle of a `-->` that a value began.
  if (start.afterValue && /^(-!?|!)$/.test(piece)) state = { ...state, afterValue: true };
  return isXml ? withIslands(state, piece) : state;
}

export const endsInText = (html: string, isXml: boolean): boolean => isElementText(advance(TEXT, html, isXml));
