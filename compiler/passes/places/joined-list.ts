import type { Compilation } from '../../compilation.js';
import { withNull } from '../../ir/build.js';
import type { Node } from '../../ir/ir.js';
import type { Row } from './row.js';
import { callOf, isResultOf } from './values.js';

/** What stands before and after a whole list of a format, and between its items, less any spaces. */
export interface ListSyntax {
  readonly before: RegExp;
  readonly after: RegExp;
  readonly separators: readonly string[];
  readonly hint?: string;
}

const BARE: ListSyntax = { before: /\[\s*$/, after: /^\s*\]/, separators: [',', ',\n'] };
/** As in `["\tags | join '", "'"]`, where the separator is meant to close a string and open the next. */
const QUOTED: ListSyntax = { before: /\[\s*["']$/, after: /^["']\s*\]/, separators: ['","', "','"] };

export const BRACKETED = [BARE, QUOTED];

export const linesOf = (separator: string): ListSyntax => ({
  before: /^$|\n$/,
  after: /^\r?\n|^$/,
  separators: [separator, '\n', '\r\n'],
  hint: 'For a row, write the sequence itself. For several, write a line in a loop: \\for row in rows {…}',
});

const textOf = (node: Node | undefined): string => (node ? (node.kind === 'text' ? node.text : 'a value') : '');

/** In `[\tags | join ", "]` a list is meant, and one string is written. */
export function warnOfJoinedList(compilation: Compilation, row: Row, syntaxes: readonly ListSyntax[]): void {
  const { next } = row;
  if (next?.kind !== 'write' || !isResultOf(next.value, 'join')) return;
  const between = withNull(callOf(next.value)?.args[0] as Node);
  if (between.kind !== 'constant') return;
  const meant = syntaxes.find(
    ({ before, after, separators }) =>
      separators.includes(`${between.value}`.replaceAll(' ', '')) &&
      before.test(textOf(row.done.at(-1)).slice(-200)) &&
      after.test(textOf(row.peek(1))),
  );
  const message = 'the result of join is one text, so it is written as one value, in quotes';
  if (meant) compilation.warn('joined-list', next.span, message, meant.hint);
}
