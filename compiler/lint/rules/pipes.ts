import { builtInName } from '../../commands/table.js';
import { inserting } from '../../diagnostics/edits.js';
import { type Call, type Invoke, literalOf, type Syntax } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { extentOf, lastPiece, matchAfter, pipedInto, quoted, spanOf } from '../spans.js';

const ONE_WAY = new Set(['-', '/', '^', 'rem', '<', '<=', '>', '>=']);

/** Whether the author most likely took the piped value for the first operand. */
function isBackwards(name: string, other: Syntax): boolean {
  const literal = literalOf(other)?.value;
  if (name === '..') return literal !== undefined && literal !== 0 && literal !== 1;
  return name === 'contains' || name === '+' ? typeof literal === 'string' : ONE_WAY.has(name);
}

export function checkPipe(call: Call | Invoke, { findings }: Context): void {
  const piped = pipedInto(call);
  if (piped?.kind === 'set') {
    const last = lastPiece(call);
    const endsHere = last.kind !== 'sequence' && last.kind !== 'object' && !matchAfter(last, /\s*\|/y);
    const isCertain = endsHere && piped.value.kind !== 'literal' && piped.value.kind !== 'group';
    findings.explain(spanOf(call, call.start, last.end), {
      code: 'misplaced-pipe',
      span: call,
      message: `${quoted(call)} gets the result of \\set, which is nil, and ${piped.name} is set without it`,
      hint: `Put the value and its pipe in braces: \\set ${piped.name} {\\value | ${quoted(call)} …}`,
      edits: isCertain ? [inserting(piped.value.start, '{'), inserting(last.end, '}')] : undefined,
    });
    return;
  }
  const name = piped && call.kind === 'call' && builtInName(call.command);
  if (!name || !isBackwards(name, call.args[0])) return;
  const [other, value] = [call.args[0], piped].map((node) => quoted(extentOf(node)));
  const shown = piped.kind === 'variable' ? value : `{${value}}`;
  findings.add({
    code: 'operands-swapped',
    span: call,
    message: `a piped value is the last argument, so this is \\${name} ${other} ${shown}`,
    hint: `Write the call without a pipe, in the order that you mean: \\${name} ${shown} ${other}`,
  });
}
