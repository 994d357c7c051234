import { replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { written } from '../../syntax/scanner.js';
import type { Syntax, Text, Unit } from '../../syntax/tree.js';
import type { Findings } from '../findings.js';
import { spanOf, textBefore } from '../spans.js';

const MUST_BE_FIRST = /^(\s*)(<\?xml(?=\s)|#!(?= ?\/))/;
const MAX_UNITS = 64;

/** As `\unless title {\set title Home}` does. */
function onlySets(node: Syntax | undefined): boolean {
  if (node?.kind === 'group') return node.body.every(onlySets);
  if (node?.kind === 'choice') return node.branches.every(({ body }) => onlySets(body)) && onlySets(node.otherwise);
  return !node || node.kind === 'set';
}

/** The first text that is more than whitespace, if nothing else is written before it. The whitespace goes to `blanks`. */
function firstText(body: readonly Syntax[], blanks: Span[], seen: Set<Unit>): Text | 'other' | undefined {
  for (const node of body) {
    let found: Text | 'other' | undefined;
    if (node.kind === 'text' && /\S/.test(node.text)) found = node;
    else if (node.kind === 'text') blanks.push(node);
    else if (node.kind === 'invoke' && !seen.has(node.unit) && seen.add(node.unit).size < MAX_UNITS) {
      found = firstText(node.unit.body.body, blanks, seen);
    } else if (!onlySets(node)) found = 'other';
    if (found) return found;
  }
  return undefined;
}

/** An XML declaration and a `#!` line count only at the very start. */
export function checkOpening({ body }: Unit, findings: Findings): void {
  const blanks: Span[] = [];
  const text = firstText(body.body, blanks, new Set());
  if (typeof text !== 'object') return;
  const [, space, marker] = MUST_BE_FIRST.exec(text.text) ?? [];
  const offset = marker ? written(text).indexOf(marker) : -1;
  if (offset < 0 || (!space && blanks.length === 0)) return;
  const span = spanOf(text, text.start + offset, text.start + offset + marker.length);
  if (space) blanks.push(spanOf(text, text.start, span.start));
  // After a word, the whitespace is what ends it.
  const isCertain = blanks.every(
    (blank) => blank.source === text.source && !written(blank).trim() && /^$|[}"#]/.test(textBefore(blank, 1)),
  );
  findings.add({
    code: 'space-before-start',
    span,
    message: `whitespace is written before ${marker}, which counts only at the very start`,
    hint: `Put ${marker} first in the template, before comments and definitions.`,
    edits: isCertain ? blanks.map((blank) => replacing(blank, '')) : undefined,
  });
}
