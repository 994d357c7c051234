import type { Operand } from '../../../../runtime/html/operand.js';
import { place } from '../../../html/place.js';
import type { ScriptState } from '../../../html/script.js';
import type { State } from '../../../html/state.js';
import { sequence } from '../../../ir/build.js';
import type { Node, Write } from '../../../ir/ir.js';
import type { Ahead } from '../ahead.js';

/** What binds tighter than a minus, or would be read as a number's point. Digits after the point do go on with it. */
const MEMBER = /^\s*(?:\.\s*(?!e\d)[\p{ID_Start}$_]|\?\.\D|\[|\*\*)/u;
const KEYWORD = /^(?:in|instanceof|of|else)(?![\p{ID_Continue}$])/u;

export const senseInScript = (text: string): string =>
  MEMBER.test(text) ? 'member' : KEYWORD.test(text) ? 'keyword' : 'text';

function operandOf(endings: readonly (ScriptState['ending'] | undefined)[], ahead: Ahead): Operand | undefined {
  // The value is the end of a name or number: `row{\id}.hidden`.
  if (endings.includes('word') || endings.includes('dot')) return undefined;
  if (!ahead.includes('member')) return endings.includes('arrow') ? { bracketed: '{' } : undefined;
  const mayBeBlock = endings.some((ending) => ending === 'arrow' || ending === 'statement' || ending === 'line');
  const bracketed = `-0123456789${mayBeBlock ? '{' : ''}`;
  return endings.every((ending) => ending === 'line') ? { bracketed, startsStatement: true } : { bracketed };
}

/** Adds the spaces and brackets that keep a value in code from joining the tokens beside it. */
export function fitIntoScript(before: readonly State[], write: Write, lookAhead: () => Ahead): Node {
  const { span } = write;
  const { writer, args } = write.place;
  if (writer !== 'inScript' && writer !== 'inHandler') return write;
  const endings = before.map(({ script }) => script?.ending);

  const isJson = writer === 'inScript' && args[0];
  const ahead = isJson ? [] : lookAhead();
  const operand = isJson || endings.includes('property') ? undefined : operandOf(endings, ahead);
  const space: Node = { kind: 'text', text: ' ', span };
  // A negative number would make a decrement with a minus before it, and a word or digit a reference with an `&`.
  const isApart = endings.includes('minus') || endings.includes('keyword') || before.some((state) => state.inReference);
  return sequence(
    [
      ...(isApart ? [space] : []),
      operand ? { ...write, place: place(`${writer}Operand`, operand, ...args) } : write,
      ...(ahead.includes('keyword') ? [space] : []),
    ],
    span,
  );
}
