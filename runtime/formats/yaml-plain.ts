// The places of YAML that have no escapes: a value is written as it is, or refused.

import { LONGEST_IMPLICIT_KEY } from '../content/yaml-scalar.js';
import { isSafe } from '../html/is-markup.js';
import { display } from '../values/display.js';
import { changesStructure } from './structure.js';

export const PUT_IN_QUOTES = 'Put the whole scalar in double quotes: image: "app:\\tag"';

/** A line break in YAML 1.1 or 1.2, or a character that only an escape can write. */
export const NOT_IN_A_LINE = /[^\t -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

/** What the template has around a part of a plain scalar. */
export interface PlainRule {
  /** Each way in which the scalar may have begun, with `x` for any ordinary text. */
  readonly before: readonly string[];
  /** A colon may follow, which makes it a key. */
  readonly mayBeKey?: boolean;
  /** More of the scalar may follow, which is not known. */
  readonly mayGoOn?: boolean;
  /** Only indentation and dashes stand before the scalar, so that a space would move it. */
  readonly isLead?: boolean;
  readonly inFlow?: boolean;
  readonly isStored?: boolean;
}

/** Most parts: names, versions and paths. */
const ORDINARY = /^\w(?:[\w./@=+-]|[ :](?=\w))*$/;
const INDICATOR = /^[ \t]*(?:[,[\]{}#&*!|>'"%@`]|(?:[-?:]|---|\.\.\.)(?:[ \t]|$))/;

function endsScalar(scalar: string, { mayBeKey, mayGoOn, isLead, inFlow }: PlainRule): boolean {
  if (NOT_IN_A_LINE.test(scalar) || INDICATOR.test(scalar) || /:(?:[ \t]|$)|[ \t]#/.test(scalar)) return true;
  if (inFlow && /[,[\]{}]|^[ \t]*(?:[?:]|$)/.test(scalar)) return true;
  if ((isLead && /^[ \t]/.test(scalar)) || /^ *\t/.test(scalar)) return true;
  if (mayBeKey && /^[ \t]*(?:<<[ \t]*)?$/.test(scalar)) return true;
  return mayGoOn === true && /^[ \t]*[-.]*$|[ \t]$/.test(scalar);
}

export function inYamlPlain(value: unknown, rule: PlainRule): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  const isTooLong = rule.mayBeKey && text.length > LONGEST_IMPLICIT_KEY;
  if (!isTooLong && (ORDINARY.test(text) || !rule.before.some((start) => endsScalar(start + text, rule)))) return text;
  return changesStructure(
    text,
    `change the structure of the YAML, as part of a ${rule.mayBeKey ? 'key' : 'scalar'} without quotes`,
    PUT_IN_QUOTES,
    rule.isStored,
  );
}

export function inYamlComment(value: unknown, isStored?: boolean): string {
  const text = display(value);
  return isSafe(value) || !NOT_IN_A_LINE.test(text)
    ? text
    : changesStructure(text, 'end the comment that it is in', 'Put it in quotes there: # \\value | json', isStored);
}

/** A value in an anchor, an alias or a tag. */
export function inYamlName(value: unknown, isStored?: boolean): string {
  const text = display(value);
  return isSafe(value) || /^[\w-]+$/.test(text)
    ? text
    : changesStructure(
        text,
        'end the anchor, alias or tag that it is in',
        'Make a name of it: &{\\value | slug}',
        isStored,
      );
}
