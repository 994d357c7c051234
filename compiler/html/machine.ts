import { attributeKind, SPECIAL_ATTRIBUTES } from '../../runtime/html/names.js';
import { readCode, readContent } from './content.js';
import {
  closed,
  isForeign,
  NESTING_ELEMENTS,
  type Nesting,
  nestingAfter,
  rawEndOf,
  withConditional,
} from './nesting.js';
import { SCRIPT_START } from './script.js';
import { isElementText, type State, TEXT } from './state.js';
import { endOfMatch, matchAt, pendingOf, type Step } from './step.js';
import { STYLE_START } from './style.js';
import { URL_START } from './url.js';

const PARSED_APART = ['style', 'title', 'textarea', ...NESTING_ELEMENTS];
const SPECIAL_ELEMENTS = [...PARSED_APART, ...NESTING_ELEMENTS.map((name) => `/${name}`), 'object', 'plaintext'];
const TELLING_ATTRIBUTES = [...SPECIAL_ATTRIBUTES, 'type', 'on'];
/** Vue's and Alpine's `:href` holds an expression of theirs, and no URL. */
const BINDING = /^([vx]-bind)?:/;
const SCRIPT_TYPE =
  /^\s*(module|importmap|speculationrules)?\s*$|(java|ecma|j|live|type)script|json|babel|jsx|partytown/i;
/** KML, spreadsheets and others have a `<Style>` or `<w:style>` that holds no CSS. */
const OTHER_STYLE = /^(Style|(?!svg:|x?html:).*:[Ss]tyle)$/;
/** Stands for the name of an attribute that a value is part of, if the whole was not checked. */
const UNKNOWN = '?';

/** Names that cannot become a special one are all the same, which keeps the set of possible states small. */
function reduceName(name: string, special: readonly string[]): string {
  if (/^on./.test(name) && special !== SPECIAL_ELEMENTS) return 'onx';
  const local = name.slice(name.lastIndexOf(':') + 1);
  if (!special.some((candidate) => candidate.startsWith(local))) return name[0] === '/' ? '/x-' : 'x-';
  return local === name ? name : `${name[0] === '/' ? '/' : ''}x:${local}`;
}

const inText = (nesting: Nesting): State => (nesting ? { at: 'text', nesting } : TEXT);

/** Every tag with a value in it passes through these states, so they are built without the cost of a spread. */
const inTag = (
  { element, scriptType, nesting }: State,
  at: State['at'] = 'tag',
  attribute?: string,
  dynamicName?: State['dynamicName'],
): State => ({ at, element, scriptType, nesting, attribute, dynamicName });

const MARKUP_START = /<(?:[/?]?(?=[a-z])|!--(?:\[if\b|-?>)?|!\[CDATA\[|(?:\/|!-?|!\[C?D?A?T?A?)?$|[!?/])/gi;
const XML_MARKUP_START = new RegExp(MARKUP_START.source.replace('[a-z]', '[\\p{L}_]'), 'giu');

const WHOLE_ATTRIBUTE = /[\t\n\r ]+[\w:.@-]+(?:="[^"]*"|='[^']*')?/.source;
/** Text, and whole tags that change nothing: most of a page. The bound keeps the engine's stack small. */
const ORDINARY = new RegExp(
  `(?:[^<]+|</?(?!${PARSED_APART.join('|')})[a-z][\\w-]*(?:${WHOLE_ATTRIBUTE}){0,64} ?/?>){0,256}`,
  'iy',
);

function readText(state: State, text: string, start: number, isXml: boolean): Step {
  const from = endOfMatch(ORDINARY, text, start);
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
  if (isSelfClosed && hasXmlRules) return inText(nesting);
  if (element === 'style') return { at: 'content', element, style: STYLE_START, nesting };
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
    const element = reduceName(state.element + piece, SPECIAL_ELEMENTS);
    return [end < text.length ? inTag({ at: 'tag', element, nesting: state.nesting }) : { ...state, element }, end];
  }
  const attribute =
    !state.attribute && BINDING.test(piece) ? 'x-' : reduceName((state.attribute ?? '') + piece, TELLING_ATTRIBUTES);
  return [inTag(state, end < text.length ? 'after-name' : 'attribute-name', attribute, state.dynamicName), end];
}

function readTag(state: State, text: string, from: number, isXml: boolean): Step {
  const gap = matchAt(/[\t\n\f\r /]*/y, text, from);
  const next = from + gap.length;
  const mayHaveValue = state.at === 'after-name' && !gap.includes('/');
  if (next === text.length) return [mayHaveValue ? state : inTag(state), next];
  if (text[next] === '>') return [afterTag(state, gap.endsWith('/'), isXml), next + 1];
  if (text[next] !== '=') return [inTag(state, 'attribute-name'), next];
  if (!mayHaveValue) return [inTag(state, 'attribute-name', 'x-'), next + 1];
  const attribute = state.dynamicName === 'optional' ? UNKNOWN : state.attribute;
  return [inTag(state, 'before-value', attribute), next + 1];
}

function openValue(state: State, text: string, from: number): Step {
  const next = from + matchAt(/[\t\n\f\r ]*/y, text, from).length;
  if (next === text.length) return [state, next];
  const quote = text[next] === '"' || text[next] === "'" ? text[next] : undefined;
  const { attribute = '', element } = state;
  const isPlainData = attribute === 'data' && element !== 'object';
  const kind = attribute === UNKNOWN ? 'unknown' : isPlainData ? undefined : attributeKind(attribute);
  const isType = attribute === 'type' && element === 'script' && !state.scriptType;
  const value: State = {
    at: quote ? 'value' : 'unquoted',
    element,
    scriptType: state.scriptType,
    nesting: state.nesting,
    quote,
    attribute: isType ? attribute : undefined,
    attributeKind: kind,
    script: kind === 'handler' ? SCRIPT_START : undefined,
    style: kind === 'style' ? STYLE_START : undefined,
    url: kind === 'link' || kind === 'source' || kind === 'sources' ? URL_START : undefined,
  };
  return [value, quote ? next + 1 : next];
}

function readValue(state: State, text: string, from: number, isXml: boolean): Step {
  const piece = matchAt(state.quote === '"' ? /[^"]*/y : state.quote ? /[^']*/y : /[^\t\n\f\r >]*/y, text, from);
  const end = from + piece.length;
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

function step(state: State, text: string, from: number, seen: number, isXml: boolean): Step {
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
      return openValue(state, text, from);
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

/** The state after the author's `piece`, following the HTML standard's tokenizer as far as places depend on it. */
export function advance(start: State, piece: string, isXml: boolean): State {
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
      : step(state, text, position, pending.length, isXml);
    state = next[0];
    position = next[1];
  }
  return state;
}

export const endsInText = (html: string, isXml: boolean): boolean => isElementText(advance(TEXT, html, isXml));
