// Commands have everyday names, such as date and size, which newcomers write meaning their own variables.
import { BackslashError } from '../../runtime/error.js';
import type { Span } from '../diagnostics/source.js';

/** Their first argument is often punctuation, which may well follow the name directly: `\join, \names`. */
const TAKES_PUNCTUATION = /^(join|split|replace|remove|append|contains|default|lit|raw$|delim|def$)/;
const VARIABLE_ADVICE = 'variable of that name';

export const variableHint = (name: string): string => `To write the ${VARIABLE_ADVICE}, use \\var ${name}`;

/** Whether what follows the word `name` at `span` would sooner follow a variable than start an argument. */
export function looksLikeVariable(name: string, { source: { text }, start, end }: Span): boolean {
  if (!/^[\p{L}_]/u.test(name)) return false;
  const after = text.slice(end, end + 8);
  const closesAttribute = /^["']/.test(after) && text.endsWith(`=${after[0]}`, start);
  return closesAttribute || /^ *<\//.test(after) || (!TAKES_PUNCTUATION.test(name) && /^([<,.;:)]| *\| )/.test(after));
}

/** Points an error in the call of `name` at `span` to `\var`, where that may be what the author meant. */
export function suggestVariable(error: unknown, name: string, span: Span): unknown {
  if (!(error instanceof BackslashError) || error.hint?.includes(VARIABLE_ADVICE)) return error;
  if (looksLikeVariable(name, span)) error.hint = `\\${name} belongs to the language. ${variableHint(name)}`;
  return error;
}
