import type { Compilation } from '../../../compilation.js';
import type { Span } from '../../../diagnostics/source.js';
import { advance } from '../../../html/machine.js';
import { isInConditional, rawEndOf } from '../../../html/nesting.js';
import type { State } from '../../../html/state.js';
import type { Text } from '../../../ir/ir.js';
import type { States } from './flow.js';

/** A text of the template, and a state that it began in. */
export interface Opening {
  readonly text: Text;
  readonly state: State;
}

const isOutside = ({ at, nesting }: State): boolean => at === 'text' && !rawEndOf(nesting);

/** What is open, and what would close it. */
function describe({ at, element, quote, nesting }: State): [what: string, closer: string] {
  if (isInConditional(nesting)) return ['conditional comment', '<![endif]-->'];
  if (at === 'comment') return ['comment', '-->'];
  if (at === 'cdata') return ['CDATA section', ']]>'];
  if (at === 'value') return ["tag's attribute", `${quote}>`];
  const name = at === 'text' ? nesting?.split(' ').at(-1) : at === 'content' && element;
  return name ? [`<${name}>`, `</${name}>`] : ['tag', '>'];
}

/** The last `<` that left element text. */
function openerOf(openings: readonly Opening[], isXml: boolean): Span | undefined {
  for (const { text, state: start } of openings.toReversed()) {
    const pieces = text.text.split(/(?=<)/);
    let state = start;
    let opener = -1;
    for (const [index, piece] of pieces.entries()) {
      if (isOutside(state) && piece[0] === '<') opener = index;
      state = advance(state, piece, isXml);
    }
    if (opener < 0) continue;
    // The text may have been joined from several places, so its `<` is looked for in the source.
    const { source } = text.span;
    const [word] = /^<[^\s\\{}>]*/.exec(pieces[opener]) as RegExpExecArray;
    let found = text.span.start - 1;
    for (const piece of pieces.slice(0, opener + 1))
      if (piece.startsWith(word)) found = source.text.indexOf(word, found + 1);
    return found < 0 ? text.span : { source, start: found, end: found + word.length };
  }
  return undefined;
}

/** Warns if the output ends inside a tag, comment, script or the like, whichever branches ran. */
export function warnOfLeftOpen(
  compilation: Compilation,
  ends: States,
  openings: readonly Opening[],
  isXml: boolean,
): void {
  if (ends.some((state) => isOutside(state) || state.at === 'lost')) return;
  const span = openerOf(openings, isXml);
  const [what, closer] = describe(ends[0]);
  if (span)
    compilation.warn('left-open', span, `this ${what} is still open where the template ends`, `Close it: ${closer}`);
}
