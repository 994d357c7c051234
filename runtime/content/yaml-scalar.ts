import { display } from '../values/display.js';
import { toJson } from '../values/json.js';
import { kindOf } from '../values/kind.js';

/** What JSON leaves as it is, but YAML cannot print or, in version 1.1, takes for a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** A start or end that is syntax, a key's colon, a comment, or a character that only an escape can write. */
const SYNTAX =
  /^(?:[\s?:,[\]{}#&*!|>'"%@`]|---|(?:-|\.\.\.)(?: |$)|$)|[\s:]$|: | #|[^ -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const FLOW_SYNTAX = /[,[\]{}?:]/;

// What a reader of YAML 1.1 or 1.2 takes for something else than text.
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?\.(?:inf|nan))$/i;
const NUMBER = /^(?![-+]$)[-+]?(?:[\d_,]*(?::[\d:]+)?(?:\.[\d_]*)?(?:e[-+]?\d+)?|0[box][\da-f_]+)$/i;
const DATE = /^\d{4}-\d\d?-\d\d?(?:$|[t ]+\d)/i;

/** Readers look 1024 characters ahead for a key's colon, some of them in bytes. A longer key needs a `?` before it. */
export const LONGEST_IMPLICIT_KEY = 256;

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A text in double quotes, on one line. */
export const yamlQuoted = (text: string): string => JSON.stringify(text).replace(UNPRINTABLE, escapeUnit);

const isPlain = (text: string): boolean =>
  !(SYNTAX.test(text) || KEYWORD.test(text) || NUMBER.test(text) || DATE.test(text)) && text.isWellFormed();

function yamlNumber(written: string): string {
  if (written === 'NaN') return '.nan';
  if (written.endsWith('Infinity')) return written.replace('Infinity', '.inf');
  // YAML 1.1 takes an exponent only after a point.
  return written.includes('E') && !written.includes('.') ? written.replace('E', '.0E') : written;
}

/**
 * A value that is no sequence or object, as a scalar of one line that YAML 1.1 and 1.2 read back alike.
 * `inFlow` says that it stands between brackets or braces. A timestamp is its ISO 8601 text, since 1.2 has no other.
 */
export function yamlScalar(value: unknown, inFlow = false): string {
  const kind = kindOf(value);
  if (kind === 'number') return yamlNumber(display(value));
  if (kind !== 'text') return toJson(value);
  const text = display(value);
  return isPlain(text) && !(inFlow && FLOW_SYNTAX.test(text)) ? text : yamlQuoted(text);
}
