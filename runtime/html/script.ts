import { lazyPattern } from '../lazy-pattern.js';
import { display } from '../values/display.js';
import { toJson } from '../values/json.js';
import { escapeAttribute } from './escape.js';
import { isMarkup, isSafe } from './is-markup.js';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** Only escapes that JSON has too. */
const escapeUnit = (unit: string): string =>
  SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

const JSON_SPECIALS = /[<>&\u2028\u2029]/g;
/** From this length on, a search for each character is quicker than one for all of them. */
const SHORTEST_SEARCHED = 200;
/** Past this length, the pieces of a text that is all tags would take too much memory. */
const LONGEST_SEARCHED = 1 << 22;

function escapeJson(json: string): string {
  const { length } = json;
  if (length < SHORTEST_SEARCHED || length > LONGEST_SEARCHED || json.includes('\u2028') || json.includes('\u2029'))
    return json.search(JSON_SPECIALS) < 0 ? json : json.replace(JSON_SPECIALS, escapeUnit);
  const find = (unit: string, from: number): number => (json.indexOf(unit, from) + 1 || length + 1) - 1;
  let less = find('<', 0);
  let greater = find('>', 0);
  let ampersand = find('&', 0);
  let out = '';
  for (let from = 0; ; ) {
    const at = Math.min(less, greater, ampersand);
    out += json.slice(from, at);
    if (at === length) return out;
    from = at + 1;
    out += at === less ? '\\u003c' : at === greater ? '\\u003e' : '\\u0026';
    if (at === less) less = find('<', from);
    else if (at === greater) greater = find('>', from);
    else ampersand = find('&', from);
  }
}

/** A value in a script, outside any string. `isJson`: the script's type is a JSON one. */
export function inScript(value: unknown, isJson?: boolean): string {
  if (Number.isFinite(value)) return display(value);
  if (isSafe(value)) return value.text;
  const json = isMarkup(value) && value.trust === 'json' ? value.text : toJson(value);
  const escaped = escapeJson(json);
  // In JavaScript, unlike JSON, this key would set the object's prototype.
  return isJson || !escaped.includes('__proto__')
    ? escaped
    : escaped.replace(/([{,]\s*)"__proto__":/g, '$1["__proto__"]:');
}

/** A value in an `on…` attribute, outside any string. `inUrl`: in a `javascript:` link, whose `%` is decoded first. */
export function inHandler(value: unknown, inUrl?: boolean): string {
  if (isSafe(value)) return value.text;
  return escapeAttribute(inUrl ? inScript(value).replaceAll('%', '\\u0025') : inScript(value));
}

/** Printable ASCII that needs no escape. */
const PLAIN_STRING = /^[ !#$%(-;=?-[\]^_a-~]*$/;
const stringSpecials = /* @__PURE__ */ lazyPattern('["&\'<>\\\\`\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]', 'gu');
const thoroughSpecials = /* @__PURE__ */ lazyPattern('[\\p{ASCII}\\p{Zl}\\p{Zp}\\p{Cs}]', 'gu');

/** A value inside a string of a script or handler. `isThorough` also escapes letters and all other ASCII. */
export function inScriptString(value: unknown, isThorough?: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  if (!isThorough && PLAIN_STRING.test(text)) return text;
  return text.replace(isThorough ? thoroughSpecials() : stringSpecials(), escapeUnit);
}
