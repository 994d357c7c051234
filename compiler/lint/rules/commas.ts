import { replacing } from '../../diagnostics/edits.js';
import type { Call, Collection, Invoke, Syntax } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { bareWord, lastPiece, quoted } from '../spans.js';

/** Whether an argument is a comma right after the one before it. A comma on its own may be meant: `\replace ; , \x`. */
const followsDirectly = (item: Syntax, previous: Syntax | undefined): boolean =>
  previous !== undefined && bareWord(item) === ',' && lastPiece(previous).end === item.start;

export function checkCommas(node: Collection | Call | Invoke, { findings }: Context): void {
  const isCall = node.kind === 'call' || node.kind === 'invoke';
  const items = 'args' in node ? node.args : node.items;
  const marked = items.filter((item, index) => {
    const word = bareWord(item);
    if (!word) return false;
    if (isCall) return followsDirectly(item, items[index - 1]);
    return (
      (word.includes(',') && (index > 0 || word !== ',')) ||
      (node.kind === 'object' && index % 2 === 0 && word.endsWith(':'))
    );
  });
  if (marked.length === 0) return;
  const [first] = marked;
  const word = bareWord(first) as string;
  const mark = word.includes(',') ? 'comma' : 'colon';
  const role = isCall
    ? `an argument of ${quoted(node)}`
    : word === ','
      ? 'an item of its own'
      : `part of the text "${quoted(first)}"`;
  const withoutMarks = (item: Syntax): string => {
    const bare = (bareWord(item) as string).replace(/[,:]$/, '').replaceAll(',', ' ');
    return bare || /\s/.test(item.source.text[item.end]) ? bare : ' ';
  };
  // Elsewhere, the items after a comma have moved up, and what they were meant to be is not known.
  const isCertain =
    node.kind === 'sequence' || (node.kind === 'object' && !marked.some((item) => bareWord(item) === ','));
  findings.add({
    code: 'stray-comma',
    span: first,
    message: `this ${mark} is ${role}`,
    edits: isCertain ? marked.map((item) => replacing(item, withoutMarks(item))) : undefined,
  });
}
