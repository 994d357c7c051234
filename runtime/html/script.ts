import { display } from '../values/display.js';
import { toJson } from '../values/json.js';
import { escapeAttribute } from './escape.js';
import { isMarkup, isSafe } from './is-markup.js';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** Only escapes that JSON has too. */
const escapeUnit = (unit: string): string =>
  SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A value in a script, outside any string. `isJson`: the script's type is a JSON one. */
export function inScript(value: unknown, isJson?: boolean): string {
  if (Number.isFinite(value)) return display(value);
  if (isSafe(value)) return value.text;
  const json = isMarkup(value) && value.trust === 'json' ? value.text : toJson(value);
  const escaped = json.replace(/[<>&\u2028\u2029]/g, escapeUnit);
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

/** A value inside a string of a script or handler. `isThorough` also escapes letters and all other ASCII. */
export function inScriptString(value: unknown, isThorough?: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  if (!isThorough && PLAIN_STRING.test(text)) return text;
  return text.replace(
    isThorough ? /[\p{ASCII}\p{Zl}\p{Zp}\p{Cs}]/gu : /["&'<>\\`\p{Cc}\p{Zl}\p{Zp}\p{Cs}]/gu,
    escapeUnit,
  );
}
