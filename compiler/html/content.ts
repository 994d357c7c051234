import { decodeReferences } from '../../runtime/html/references.js';
import { isCheckedWhole } from './attributes.js';
import { isForeign, isUnsure } from './nesting.js';
import { readScript, SCRIPT_START } from './script.js';
import { hasReferences, type State, TEXT } from './state.js';
import { matchAt, pendingOf, type Step } from './step.js';
import { readStyle } from './style.js';
import { OTHER_SCHEME, readUrl, schemeAfter } from './url.js';

const decodePercents = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** htmx runs what follows `js:`. */
const CODE_SCHEME = /^(javascript|js):/;

function readDecoded(state: State, code: string): State {
  const { script, style, url } = state;
  if (script)
    return { ...state, script: readScript(script, state.attributeKind === 'link' ? decodePercents(code) : code) };
  if (style) return { ...state, style: readStyle(style, code) };
  if (!url)
    return state.attribute === 'type' ? { ...state, scriptType: ((state.scriptType ?? '') + code).slice(-64) } : state;
  const kind = state.attributeKind;
  const scheme = url.part === 'start' ? schemeAfter(url, code) : '';
  if (CODE_SCHEME.test(scheme) && (kind === 'message' || !isCheckedWhole(kind))) {
    const source = code.slice(code.indexOf(':') + 1);
    const attributeKind = kind === 'message' ? 'handler' : 'link';
    return readDecoded({ ...state, attributeKind, url: undefined, script: SCRIPT_START }, source);
  }
  // The author's words have made it a plain message.
  if (kind === 'message' && !url.scheme && !/^(j[a-z]*)?$/.test(code))
    return { ...state, attributeKind: undefined, url: undefined };
  // Of what is always checked whole, it only matters whether it has begun.
  if (isCheckedWhole(kind)) return code.trim() ? { ...state, url: { ...url, scheme: OTHER_SCHEME } } : state;
  return { ...state, url: readUrl(url, code) };
}

/** Follows the script, style or URL that an element or attribute holds. */
export function readCode(state: State, html: string, isXml: boolean): State {
  if (!state.attributeKind && !state.attribute && !state.script && !state.style) return state;
  if (!hasReferences(state, isXml)) return readDecoded(state, html);
  const after = readDecoded(state, decodeReferences(html));
  return after.script || after.style ? { ...after, inReference: /&#?\w*$/.test(html) } : after;
}

const MARKERS = /<\/?([\w-]+:)?(script|(?:mj-)?style|title|textarea)(?=[\t\n\f\r />])|<!(?=--)|-->|<!\[CDATA\[|\]\]>/gi;

/** How a marker changes what `</script>` does in HTML. */
function hiddenAfter({ hiddenBy }: State, marker: string): State['hiddenBy'] {
  if (marker === '<!') return hiddenBy ?? 'comment';
  if (marker === '<script') return hiddenBy && 'script';
  if (marker === '</script') return 'comment';
  return marker === '-->' ? undefined : hiddenBy;
}

function pendingIn({ element, hiddenBy }: State, rest: string): string | undefined {
  const markers = element !== 'script' ? [] : hiddenBy ? ['<script', '--'] : ['<!-'];
  return [`</${element}`, ...markers].map((marker) => pendingOf(rest, marker)).find(Boolean);
}

/** Whether an element's content is read otherwise in SVG than in HTML. */
function isAmbiguous(rest: string, element: State['element']): boolean {
  const [content] = rest.split(new RegExp(`</${element}`, 'i'), 1);
  return /<[a-z!/?]/i.test(content) || (/^s/.test(element ?? '') && decodeReferences(content) !== content);
}

/**
 * Reads a title, textarea, script or style up to its end tag.
 * `seen` characters at the start of `text` were pending, and the script or style has had them already.
 */
export function readContent(start: State, text: string, from: number, seen: number, isXml: boolean): Step {
  const { element, nesting } = start;
  const hasXmlRules = isXml || isForeign(nesting);
  let state = start;
  if (isUnsure(nesting) && isAmbiguous(text.slice(from), element)) return [{ at: 'lost' }, text.length];
  let unread = Math.max(from, seen);
  for (let found = matchAt(MARKERS, text, from); found; found = matchAt(MARKERS, text, MARKERS.lastIndex)) {
    const end = MARKERS.lastIndex;
    const marker = (isXml ? found.replace(/[\w-]+:/, '') : found).toLowerCase();
    if (marker === `</${element}` && state.hiddenBy !== 'script' && !(isXml && state.inCdata))
      return [{ at: 'tag', element: '/x-', nesting }, end];
    if (!hasXmlRules) {
      if (element === 'script') state = { ...state, hiddenBy: hiddenAfter(state, marker) };
    } else if (marker === (state.inCdata ? ']]>' : '<![cdata[')) {
      state = { ...readCode(state, text.slice(unread, end - marker.length), isXml), inCdata: !state.inCdata };
      unread = end;
    }
  }
  const child = hasXmlRules && !state.inCdata ? text.slice(unread).search(/<[a-z]/i) : -1;
  // In XML, an element with children is some other kind of <script>.
  if (child >= 0 && isXml) return [TEXT, unread + child];
  if (child >= 0) state = { ...state, holdsTag: true };
  return [{ ...readCode(state, text.slice(unread), isXml), pending: pendingIn(state, text.slice(from)) }, text.length];
}
