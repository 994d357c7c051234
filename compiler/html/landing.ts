import { isInConditional } from './nesting.js';
import { ATTRIBUTE, ELEMENT_TEXT, PLAIN_TEXT, type Place, place, RAW } from './place.js';
import type { Refusal } from './refusals.js';
import { afterScriptValue, modeAtValue, type ScriptState } from './script.js';
import { hasReferences, type State } from './state.js';
import type { StyleState } from './style.js';
import { afterUrlValue, type UrlState } from './url.js';

/** How a value is written in a state, and the states that may follow it. */
interface Landing {
  readonly place: Place;
  readonly after: readonly State[];
}

const lands = (where: Place, ...after: State[]): Landing => ({ place: where, after });

const SCRIPT_REFUSALS = {
  '`': 'templateLiteral',
  regex: 'pattern',
  class: 'pattern',
  line: 'scriptComment',
  block: 'scriptComment',
} as const;

function inScript(state: State, script: ScriptState): Landing | Refusal {
  const mode = modeAtValue(script);
  const inUrl = state.attributeKind === 'link';
  if (mode === 'code') {
    const after = { ...state, pending: undefined, inReference: undefined, script: afterScriptValue(script) };
    if (state.attributeKind === 'settings') return lands(place('inSettings'), after);
    if (state.at === 'value') return lands(inUrl ? place('inHandler', true) : place('inHandler'), after);
    return lands(state.scriptType === 'json' ? place('inScript', true) : place('inScript'), after);
  }
  if (mode !== '"' && mode !== "'") return SCRIPT_REFUSALS[mode];
  if (script.held) return 'escapeSequence';
  // After `</`, `<!` or `&`, plain letters could finish a tag or a reference.
  const isThorough = inUrl || state.inReference || state.pending?.startsWith('<');
  // An empty value leaves pending what was, and dashes may begin a `-->`.
  const endings = [state.pending, undefined, ...(state.hiddenBy ? ['-', '--'] : [])];
  const after = [...new Set(endings)].map((pending) => ({ ...state, pending }));
  return lands(isThorough ? place('inScriptString', true) : place('inScriptString'), ...after);
}

function inStyle(state: State, style: StyleState, isXml: boolean): Landing | Refusal {
  if (style.held === '\\') return 'escapeSequence';
  if (state.inReference) return 'reference';
  const { url } = style;
  if (!url || style.mode === 'code') {
    const holder = state.at === 'value' ? 'attribute' : 'element';
    const where = url || style.mode !== 'code' ? place('inStyle') : place('inStyle', holder);
    return lands(where, style.held ? { ...state, style: { ...style, held: '' } } : state);
  }
  const part = url.part === 'start' && url.scheme ? 'after-value' : url.part;
  const after = { ...state, style: { ...style, url: afterUrlValue(url) } };
  return lands(place('inStyleUrl', part, hasReferences(state, isXml)), after);
}

/** For one value with nothing to check. Other URLs are checked whole, and do not come here. */
function inUrl(state: State, url: UrlState): Landing | Refusal {
  if (url.part === 'query') return lands(place('inQuery'), state);
  return url.part === 'path' ? lands(place('inLink', 'path'), { ...state, url: afterUrlValue(url) }) : 'splitUrl';
}

/** In a quoted attribute, or in an element that holds no tags. */
function inside(state: State, isXml: boolean): Landing | Refusal {
  if (state.attributeKind === 'srcdoc') return 'srcdoc';
  if (state.attributeKind === 'unknown') return 'splitName';
  if (state.attributeKind === 'expression') return lands(ATTRIBUTE, state);
  if (state.attributeKind === 'content') return lands(ATTRIBUTE, { ...state, role: 'unchecked' });
  if (state.attribute === 'http-equiv')
    return state.role === 'unchecked' ? 'lateRefresh' : lands(ATTRIBUTE, { ...state, role: 'refresh' });
  if (state.holdsTag) return 'foreignTag';
  if (state.script) return inScript(state, state.script);
  if (state.pending) return 'endTag';
  if (state.style) return inStyle(state, state.style, isXml);
  if (state.url) return inUrl(state, state.url);
  if (state.at === 'content') return lands(PLAIN_TEXT, state);
  // A script whose type comes from data may be JavaScript.
  return lands(ATTRIBUTE, state.attribute === 'type' ? { ...state, scriptType: 'javascript' } : state);
}

/** For every place but a name, whose check needs the text around the value. */
export function land(state: State, isXml: boolean): Landing | Refusal {
  switch (state.at) {
    case 'off':
      return lands(RAW, state);
    case 'data':
      return lands(ELEMENT_TEXT, state);
    case 'text':
      if (state.pending === '<?') return lands(ATTRIBUTE, { at: 'declaration', nesting: state.nesting });
      return state.pending ? 'declaration' : lands(ELEMENT_TEXT, afterText(state));
    case 'declaration':
      return lands(ATTRIBUTE, afterText(state));
    case 'comment':
      return lands(isXml ? place('inPlainText', true) : place('inPlainText'), afterValue(state));
    case 'cdata':
      return lands(isXml ? place('inCdata') : place('inCdata', true), afterValue(state));
    case 'value':
    case 'content': {
      const landing = inside(state, isXml);
      return typeof landing === 'string' ? landing : lands(landing.place, ...landing.after.map(afterText));
    }
    case 'before-value':
    case 'unquoted':
      return 'unquoted';
    case 'lost':
      return 'unknown';
    default:
      return 'splitName';
  }
}

const afterValue = (state: State): State => ({ ...state, pending: undefined, afterValue: true });

/** In a conditional comment, the end of any value could begin a `-->`. */
export const afterText = (state: State): State =>
  isInConditional(state.nesting) ? { ...state, afterValue: true } : state;

/** For each writer that has several forms, those that can stand in for the others, the most careful first. */
const STAND_INS: Record<string, readonly unknown[]> = {
  inScriptString: [true, undefined],
  inStyle: [undefined, 'attribute', 'element'],
  inStyleUrl: ['after-value', 'start', 'path'],
};

/** The one way of writing that is right in both places, if there is one. */
export function commonPlace(a: Place, b: Place): Place | undefined {
  if (a === b || JSON.stringify(a) === JSON.stringify(b)) return a;
  // A <title> holds tags or not, as a branch opened an <svg> or not.
  const other = a === ELEMENT_TEXT ? b : b === ELEMENT_TEXT ? a : undefined;
  if (other === PLAIN_TEXT) return other;
  if (a.writer !== b.writer || a.args[1] !== b.args[1]) return undefined;
  const [first, second] = [a, b].map(({ args }) => STAND_INS[a.writer]?.indexOf(args[0]) ?? -1);
  if (first < 0 || second < 0) return undefined;
  return first < second ? a : b;
}

/** The state as one that is inside a name, if a value here would begin or go on with one. */
export function asName(state: State): State | undefined {
  const { at, pending, element, scriptType, role, nesting } = state;
  if (at === 'text' && (pending === '<' || pending === '</'))
    return { at: 'tag-name', element: pending.slice(1), nesting };
  if (at === 'tag' || at === 'after-name')
    return { at: 'attribute-name', attribute: '', element, scriptType, role, nesting };
  return (at === 'tag-name' || at === 'attribute-name') && !state.dynamicName ? state : undefined;
}
