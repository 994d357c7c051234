import {
  ANIMATED_ATTRIBUTES,
  attributeKind,
  BOOLEAN_ATTRIBUTES,
  BROWSER_ATTRIBUTES,
  kindInBrowser,
  LIBRARY_ATTRIBUTES,
  localName,
  mayHoldValue,
  WORDS_WITH_ON,
  withoutDataPrefix,
} from '../../runtime/html/attribute-kinds.js';
import type { Edition } from '../diagnostics/source.js';
import { isCustom } from './elements.js';
import { SCRIPT_START } from './script.js';
import type { State, ValueKind } from './state.js';
import { STYLE_START } from './style.js';
import { URL_START } from './url.js';

/** Stands for every name that means nothing special. */
export const OTHER_ATTRIBUTE = 'z-';
/** Stands for a name that a value is part of, if the whole was not checked. */
export const UNKNOWN_ATTRIBUTE = '?';

const startsOf = (names: readonly string[]): ReadonlySet<string> =>
  new Set(names.flatMap((name) => Array.from({ length: name.length + 1 }, (_, end) => name.slice(0, end))));

const LOCAL_STARTS = startsOf([...BROWSER_ATTRIBUTES.keys()]);
const STARTS = startsOf([
  ...BROWSER_ATTRIBUTES.keys(),
  ...LIBRARY_ATTRIBUTES.keys(),
  ...BOOLEAN_ATTRIBUTES,
  ...WORDS_WITH_ON,
  ...ANIMATED_ATTRIBUTES,
  ...'type on content http-equiv : @ # . v- hx-on- data-hx data-sse data-ws'.split(' '),
]);

/** Names that have and can come to have the same meaning are the same, which keeps the set of possible states small. */
export function reduceAttribute(name: string): string {
  if (STARTS.has(withoutDataPrefix(name))) return name;
  const kind = attributeKind(name);
  if (kind === 'handler') return 'onx';
  if (kind === 'expression') return /[:.]$/.test(name) ? '@' : '@x';
  const stem = withoutDataPrefix(name).replace(/[:.].*/, '');
  if (LIBRARY_ATTRIBUTES.has(stem)) return `${stem}:x`;
  return LOCAL_STARTS.has(localName(name)) ? `x:${localName(name)}` : OTHER_ATTRIBUTE;
}

/** Whether the value is one that no part of the author's text settles. */
export const isCheckedWhole = (kind: string | undefined): boolean =>
  kind === 'sources' || kind === 'refresh' || kind === 'values' || kind === 'message';

function kindOf({ attribute = '', element, role }: State, edition: Edition): ValueKind | undefined {
  if (attribute === UNKNOWN_ATTRIBUTE) return 'unknown';
  if (attribute === 'data' && element !== 'object') return undefined;
  if (attribute === 'content' && element === 'meta') return role === 'refresh' ? role : 'content';
  if ((element === 'set' || element === 'animate') && ANIMATED_ATTRIBUTES.includes(attribute)) return 'values';
  if (BOOLEAN_ATTRIBUTES.includes(attribute))
    return isCustom(element) && mayHoldValue(attribute) ? 'switch' : 'boolean';
  const kind = attributeKind(attribute);
  if (edition === 'modern') return kind === 'expression' ? 'handler' : kind;
  return kind === 'settings' ? 'expression' : (kind ?? kindInBrowser(attribute));
}

/** The state at the start of an attribute's value. */
export function atValue(state: State, quote: string | undefined, edition: Edition): State {
  const { attribute, element, scriptType, role, nesting } = state;
  const kind = kindOf(state, edition);
  const isTelling =
    (attribute === 'type' && element === 'script' && !scriptType) || (attribute === 'http-equiv' && element === 'meta');
  const isUrl = kind === 'link' || kind === 'source' || isCheckedWhole(kind);
  return {
    at: quote ? 'value' : 'unquoted',
    element,
    scriptType,
    role,
    nesting,
    quote,
    attribute: isTelling || kind === 'boolean' ? attribute : undefined,
    attributeKind: kind,
    isModern: kind === 'boolean' && edition === 'modern',
    script: kind === 'handler' || kind === 'expression' || kind === 'settings' ? SCRIPT_START : undefined,
    style: kind === 'style' ? STYLE_START : undefined,
    url: isUrl ? URL_START : kind === 'address' ? { part: 'path', scheme: '' } : undefined,
  };
}
