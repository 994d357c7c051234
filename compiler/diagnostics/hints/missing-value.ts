import { namesOf } from '../../../runtime/values/fields.js';
import { shapeOf } from '../../../runtime/values/kind.js';
import { areNear, isSlipFor } from '../../../runtime/values/spelling.js';
import type { Circumstances } from './circumstances.js';

/** The reader's advice follows the name, where the way it was written shows a slip. */
const VARIABLE = /^there is no variable (?:or field )?"([^"]*)"(?:\. (.*))?$/s;
const FIELD = /^there is no field "([^"]*)"(?:(:)|; did you mean (.*)\?)?/s;
const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;
/** A loop's variable, one that is set, or a macro with its parameters. */
const BINDING = /\\(?:(?:in|set) +(\S+)|for +(\S+) +in |def +([^{\n]*))/g;

const namesBoundIn = (text: string): string[] =>
  [...text.matchAll(BINDING)].flatMap(([, ...names]) => names.join(' ').match(NAME) ?? []);

function namesIn(data: unknown): string[] {
  try {
    return shapeOf(data) === 'object' ? namesOf(data) : [];
  } catch {
    // A proxy's failure must not take the place of the render's own error.
    return [];
  }
}

/** The render has failed anyway, so a guess may be bolder than one that makes an error. */
const isNear = (written: string, name: string): boolean =>
  isSlipFor(written, name) || (written.length > 2 && areNear(written, name));

const ifOptional = (path: string): string => `If it is optional, write \\if ${path} {…} or \\${path} | default "…"`;

function forVariable(name: string, advice: string | undefined, { text = '', data }: Circumstances): string {
  const bound = namesBoundIn(text);
  const meant = [...namesIn(data), ...bound].find((other) => other !== name && isNear(name, other));
  if (meant) return `Did you mean ${meant}?`;
  if (advice) return `${advice.replace(/[^?]$/, '$&.')} If it is a variable, give it in the data`;
  if (bound.includes(name)) return `It exists only inside its loop or macro, or after its \\set. ${ifOptional(name)}`;
  if (data === undefined || data === null) return `The render was given no data. ${ifOptional(name)}`;
  return `Check the spelling, or give it in the data. ${ifOptional(name)}`;
}

export function missingValueHint(reason: string, circumstances: Circumstances): string | undefined {
  const [, variable, advice] = VARIABLE.exec(reason) ?? [];
  if (variable) return forVariable(variable, advice, circumstances);
  const [, field, isOfNothing, meant] = FIELD.exec(reason) ?? [];
  if (meant) return `Write it as the data spells it: ${meant}`;
  if (isOfNothing) return `With strict, each object on the way must exist. ${ifOptional(`item.${field}`)}`;
  if (field) return `With strict, a field must exist. ${ifOptional(`item.${field}`)}`;
  const [, placeholder] = /^\\message got no value for \{(.*)\}$/s.exec(reason) ?? [];
  if (placeholder) return `Give it among the values: | message \\{${placeholder} \\value}`;
  if (!reason.includes(' has nothing at ')) return undefined;
  return 'With strict, an element or key must exist. If it is optional, write \\. \\items \\key | default "…"';
}
