import { isJump, type Loop, type Syntax } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { extentOf, quoted, spanOf, textBefore } from '../spans.js';

/** For a loop that no `\break` can end. */
export function checkLoopElse({ over, otherwise, elseIfEmpty }: Loop, { findings }: Context): void {
  if (!otherwise || elseIfEmpty) return;
  const start = extentOf(otherwise).start;
  const [word = '', space = ''] = /.else(\s*)$/.exec(textBefore(spanOf(otherwise, start, start), 80)) ?? [];
  const source = quoted(extentOf(over));
  findings.add({
    code: 'else-always-runs',
    span: spanOf(otherwise, start - word.length, start - space.length),
    message: "a loop's \\else runs unless a \\break ended it, so this one always runs",
    hint: `To write it only when there are no elements, put this after the loop: \\if \\isEmpty ${/^[\p{L}_]/u.test(source) ? '\\' : ''}${source} {…}`,
  });
}

/** For a node that comes after some of its iteration's output. */
export function checkDroppedOutput(node: Syntax, { findings }: Context): void {
  if (!isJump(node) || node.keepsOutput) return;
  const message = `${quoted(node)} drops what this iteration has written before it`;
  findings.add({ code: 'output-dropped', span: node, message });
}
