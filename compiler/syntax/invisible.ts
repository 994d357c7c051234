import { BackslashError } from '../../runtime/error.js';
import { codeOf } from '../data/values.js';
import type { Span } from '../diagnostics/source.js';

/** What word processors and web pages put in, and a template seems not to hold. */
const LOOKALIKES: Record<string, string> = {
  '\u00A0': 'a no-break space',
  '\u202F': 'a narrow no-break space',
  '\u2007': 'a figure space',
  '\u200B': 'a zero-width space',
  '\u2060': 'a word joiner',
  '\uFEFF': 'a zero-width no-break space',
  '\u00AD': 'a soft hyphen',
  '\u201C': 'a curly quote',
  '\u201E': 'a curly quote',
  '\u2018': 'a curly quote',
};

const LOOKALIKE = new RegExp(`[${Object.keys(LOOKALIKES).join('')}]`);
const REACH = 200;

/** Adds to the error of the instruction that was read as far as `span`, if a character there is not what it seems. */
export function nameLookalike(error: unknown, { source, start, end }: Span): unknown {
  if (!(error instanceof BackslashError) || error.file !== source.path || /U\+[\dA-F]{4}/.test(error.reason))
    return error;
  // Such a space before an \else parts it from its \if.
  const from = Math.max(error.code === 'misplaced-word' ? start - 1 : start, end - REACH, 0);
  const found = LOOKALIKE.exec(source.text.slice(from, end + 1));
  const position = found && source.positionOf(from + found.index);
  if (!found || position?.line !== error.line) return error;
  const addition = `; column ${position.column} holds ${LOOKALIKES[found[0]]} (${codeOf(found[0])})`;
  error.reason += addition;
  error.message += addition;
  error.hint = LOOKALIKES[found[0]].endsWith('quote')
    ? 'Type straight quotes: "…"'
    : 'Delete it, or type a plain space.';
  return error;
}
