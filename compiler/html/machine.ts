import { attributeKind, SPECIAL_ATTRIBUTES } from '../../runtime/html/names.js';
import { readScript, SCRIPT_START } from './script.js';
import { isElementText, type State, TEXT } from './state.js';
import { readStyle, STYLE_START } from './style.js';
import { readUrl, URL_START } from './url.js';

/** The state after some of `text` from `from` on, and where that part ends. */
type Step = readonly [State, number];

const SPECIAL_ELEMENTS = ['script', 'style', 'title', 'textarea', 'svg', '/svg', 'object'];
const SCRIPT_TYPE = /^\s*(module|importmap|speculationrules)?\s*$|(java|ecma|j|live|type)script|json|babel|jsx/i;
const ENTITIES: Record<string, string> = {
  amp: '&',
  apos: "'",
  ast: '*',
  bsol: '\\',
  colon: ':',
  grave: '`',
  gt: '>',
  lpar: '(',
  lt: '<',
  newline: '\n',
  num: '#',
  quest: '?',
  quot: '"',
  rpar: ')',
  sol: '/',
  tab: '\t',
};

/** Decodes what could change the syntax of the script, style or URL that an attribute holds. */
const decodeEntities = (text: string): string =>
  text.replace(/&#(x[\da-f]+|\d+);?|&([a-z]+);/gi, (entity, number: string, name: string) =>
    name ? (ENTITIES[name.toLowerCase()] ?? entity) : String.fromCharCode(Math.min(Number(`0${number}`), 0xffff)),
  );

/** Names that cannot become a special one are all the same, which keeps the set of possible states small. */
function reduceName(name: string, special: readonly string[]): string {
  if (/^on./.test(name) && special !== SPECIAL_ELEMENTS) return 'onx';
  const local = name.slice(name.lastIndexOf(':') + 1);
  if (!special.some((candidate) => candidate.startsWith(local))) return name[0] === '/' ? '/x-' : 'x-';
  return local === name ? name : `${name[0] === '/' ? '/' : ''}x:${local}`;
}

const inText = ({ inSvg }: State): State => (inSvg ? { at: 'text', inSvg } : TEXT);

const inTag = ({ element, scriptType, inSvg }: State): State => ({ at: 'tag', element, scriptType, inSvg });

function matchAt(pattern: RegExp, text: string, from: number): string {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0] ?? '';
}

/** The longest end of `text` that begins `marker`. */
function pendingOf(text: string, marker: string): string | undefined {
  for (let length = Math.min(marker.length, text.length); length > 0; length--) {
    if (text.slice(-length).toLowerCase() === marker.slice(0, length)) return marker.slice(0, length);
  }
  return undefined;
}

const MARKUP_START = /<(?:[/?]?(?=[a-z])|!--(?:\[if\b|-?>)?|!\[CDATA\[|(?:\/|!-?|!\[C?D?A?T?A?)?$|[!?/])/gi;

function readText(state: State, text: string, from: number, isXml: boolean): Step {
  const marker = matchAt(MARKUP_START, text, from);
  const end = marker ? MARKUP_START.lastIndex : text.length;
  const { inSvg } = state;
  if (!marker || marker.endsWith('>')) return [inText(state), end];
  if (marker === '<!--') return [{ at: 'comment', inSvg }, end];
  if (marker === '<![CDATA[' && (isXml || inSvg)) return [{ at: 'cdata', inSvg }, end];
  if (end === text.length && marker !== '<![CDATA[') return [{ at: 'text', pending: marker, inSvg }, end];
  const isTag = /^<[/?]?$/.test(marker) && /[a-z]/i.test(text[end]);
  // What follows the condition of a conditional comment is HTML.
  return [isTag ? { at: 'tag-name', element: marker.slice(1), inSvg } : { at: 'declaration', inSvg }, end];
}

function readUntil(state: State, text: string, from: number, closer: RegExp, marker: string): Step {
  if (matchAt(closer, text, from)) return [inText(state), closer.lastIndex];
  return [{ ...state, pending: pendingOf(text.slice(from), marker) }, text.length];
}

function afterTag(state: State, isSelfClosed: boolean, isXml: boolean): State {
  const { inSvg, scriptType } = state;
  const element = isXml ? state.element?.replace(/^x:/, '') : state.element;
  if (isSelfClosed && (isXml || inSvg || element === 'svg')) return inText(state);
  if (element === 'svg' || element === '/svg') return element === 'svg' ? { at: 'text', inSvg: true } : TEXT;
  if (element === 'style') return { at: 'content', element, style: STYLE_START, inSvg };
  if (element === 'script' && scriptType !== 'html')
    return { at: 'content', element, script: SCRIPT_START, scriptType, inSvg };
  return (element === 'title' || element === 'textarea') && !isXml && !inSvg
    ? { at: 'content', element }
    : inText(state);
}

function readName(state: State, text: string, from: number): Step {
  const isTag = state.at === 'tag-name';
  const piece = matchAt(isTag ? /[^\t\n\f\r />]*/y : /[^\t\n\f\r />=]*/y, text, from).toLowerCase();
  if (piece && state.dynamicName) return [{ at: 'lost' }, text.length];
  const end = from + piece.length;
  if (isTag) {
    const element = reduceName(state.element + piece, SPECIAL_ELEMENTS);
    return [end < text.length ? inTag({ ...state, element }) : { ...state, element }, end];
  }
  const attribute = reduceName((state.attribute ?? '') + piece, [...SPECIAL_ATTRIBUTES, 'type', 'on']);
  return [{ ...state, at: end < text.length ? 'after-name' : 'attribute-name', attribute }, end];
}

function readTag(state: State, text: string, from: number, isXml: boolean): Step {
  const gap = matchAt(/[\t\n\f\r /]*/y, text, from);
  const next = from + gap.length;
  const mayHaveValue = state.at === 'after-name' && !gap.includes('/');
  if (next === text.length) return [mayHaveValue ? state : inTag(state), next];
  if (text[next] === '>') return [afterTag(state, gap.endsWith('/'), isXml), next + 1];
  if (text[next] !== '=') return [{ ...inTag(state), at: 'attribute-name' }, next];
  if (!mayHaveValue) return [{ ...inTag(state), at: 'attribute-name', attribute: 'x-' }, next + 1];
  if (state.dynamicName === 'optional') return [{ at: 'lost' }, text.length];
  return [{ ...inTag(state), at: 'before-value', attribute: state.attribute }, next + 1];
}

function openValue(state: State, text: string, from: number): Step {
  const next = from + matchAt(/[\t\n\f\r ]*/y, text, from).length;
  if (next === text.length) return [state, next];
  const quote = text[next] === '"' || text[next] === "'" ? text[next] : undefined;
  const { attribute = '', element } = state;
  const kind = attribute === 'data' && element !== 'object' ? undefined : attributeKind(attribute);
  const isType = attribute === 'type' && element === 'script' && !state.scriptType;
  const value: State = {
    ...inTag(state),
    at: quote ? 'value' : 'unquoted',
    quote,
    attribute: isType ? attribute : undefined,
    attributeKind: kind,
    script: kind === 'handler' ? SCRIPT_START : undefined,
    style: kind === 'style' ? STYLE_START : undefined,
    url: kind === 'link' || kind === 'source' || kind === 'sources' ? URL_START : undefined,
  };
  return [value, quote ? next + 1 : next];
}

const decodePercents = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Follows the script, style or URL that an element or attribute holds. */
function readCode(state: State, code: string): State {
  const { script, style, url } = state;
  if (script)
    return { ...state, script: readScript(script, state.attributeKind === 'link' ? decodePercents(code) : code) };
  if (style) return { ...state, style: readStyle(style, code) };
  if (!url)
    return state.attribute === 'type' ? { ...state, scriptType: ((state.scriptType ?? '') + code).slice(-64) } : state;
  const scriptUrl = url.part === 'start' && /^\s*javascript:(.*)/is.exec(url.scheme + code);
  if (scriptUrl)
    return readCode({ ...state, attributeKind: 'link', url: undefined, script: SCRIPT_START }, scriptUrl[1]);
  return { ...state, url: state.attributeKind === 'sources' ? url : readUrl(url, code) };
}

function readValue(state: State, text: string, from: number): Step {
  const piece = matchAt(state.quote === '"' ? /[^"]*/y : state.quote ? /[^']*/y : /[^\t\n\f\r >]*/y, text, from);
  const end = from + piece.length;
  if (end === text.length) return [readCode(state, decodeEntities(piece)), end];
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

const END_TAGS = Object.fromEntries(
  ['script', 'style', 'title', 'textarea'].map((name) => [
    name,
    new RegExp(`</(?:[\\w-]+:)?${name}(?=[\\t\\n\\f\\r />])`, 'gi'),
  ]),
);

/** `seen` characters at the start of `text` were pending, and the script or style has had them already. */
function readContent(state: State, text: string, from: number, seen: number): Step {
  const endTag = END_TAGS[state.element ?? ''];
  if (matchAt(endTag, text, from)) return [{ at: 'tag', element: '/x-', inSvg: state.inSvg }, endTag.lastIndex];
  const rest = text.slice(from);
  const pending = pendingOf(rest, `</${state.element}`) ?? pendingOf(rest, '<!-') ?? pendingOf(rest, '<script');
  return [{ ...readCode(state, text.slice(Math.max(from, seen))), pending }, text.length];
}

function step(state: State, text: string, from: number, seen: number, isXml: boolean): Step {
  switch (state.at) {
    case 'text':
      return readText(state, text, from, isXml);
    case 'tag-name':
    case 'attribute-name':
      return readName(state, text, from);
    case 'tag':
    case 'after-name':
      return readTag(state, text, from, isXml);
    case 'before-value':
      return openValue(state, text, from);
    case 'value':
    case 'unquoted':
      return readValue(state, text, from);
    case 'content':
      return readContent(state, text, from, seen);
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
  const pending = start.pending ?? '';
  const text = pending + piece;
  let state = start;
  for (let position = 0; position < text.length; )
    [state, position] = step(state, text, position, pending.length, isXml);
  return state;
}

export const endsInText = (html: string, isXml: boolean): boolean => isElementText(advance(TEXT, html, isXml));
