import type { Compilation } from '../../../compilation.js';
import { withNull } from '../../../ir/build.js';
import type { Node } from '../../../ir/ir.js';
import type { Row } from '../row.js';
import { callOf, isResultOf } from '../values.js';

/** What stands before and after a whole list of a format, and between its items. */
export interface ListSyntax {
  readonly before: RegExp;
  readonly after: RegExp;
  readonly separator: string;
}

export const BRACKETED: ListSyntax = { before: /\[\s*$/, after: /^\s*\]/, separator: ',' };

const textOf = (node: Node | undefined): string => (node ? (node.kind === 'text' ? node.text : 'a value') : '');

/** In `[\tags | join ", "]` a list is meant, and one string is written. */
export function warnOfJoinedList(compilation: Compilation, row: Row, { before, after, separator }: ListSyntax): void {
  const { next } = row;
  if (next?.kind !== 'write' || !isResultOf(next.value, 'join')) return;
  const between = withNull(callOf(next.value)?.args[0] as Node);
  if (between.kind !== 'constant' || `${between.value}`.replaceAll(' ', '') !== separator) return;
  if (before.test(textOf(row.done.at(-1)).slice(-200)) && after.test(textOf(row.peek(1))))
    compilation.warn(
      'joined-list',
      next.span,
      'the result of join is one text, so it is written as one value, in quotes',
    );
}
