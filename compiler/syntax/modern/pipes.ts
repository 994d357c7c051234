import { NAME } from '../../commands/names.js';
import { Arguments, parametersOf } from '../arguments.js';
import { badPipe } from '../calls.js';
import { type Callee, isBlock, isJump, type Syntax } from '../tree.js';
import { readCall } from './calls.js';
import { doubtPipedCall, warnAsText } from './doubts.js';
import type { Modern } from './grammar.js';
import { pipedIndex } from './meaning.js';
import { hasArgument, skipToPiece } from './spacing.js';

const TABLE_ROW = /[^\r\n]{0,500}\|[ \t]*(?:[\r\n]|$)/y;
const TIGHT_OPERATION = /[+*/]\d/y;

/** Whether a jump in a condition or loop would leave it, which it cannot do from inside a piped value. */
function jumpsOut(node: Syntax | undefined): boolean {
  if (node?.kind === 'group') return node.body.some(jumpsOut);
  if (node?.kind === 'loop') return jumpsOut(node.otherwise);
  if (node?.kind === 'choice') return node.branches.some(({ body }) => jumpsOut(body)) || jumpsOut(node.otherwise);
  return node !== undefined && isJump(node);
}

/** Takes the name after a bar, if it makes the bar a pipe. */
function takeCallee(reader: Modern, value: Syntax, bar: number): { name: string; callee: Callee } | undefined {
  const { scanner, definitions, context } = reader;
  const start = scanner.position;
  const word = scanner.match(NAME);
  const name = word ?? reader.peekSymbol((symbol) => definitions.pipeCallee(symbol) !== undefined);
  const callee = name ? definitions.pipeCallee(name) : undefined;
  const count = callee ? parametersOf(callee).length : 0;
  if (name && callee && count > 0) {
    if (!word && scanner.peek(TIGHT_OPERATION) && !context.isEnclosed) {
      warnAsText(reader, scanner.span(start, start + 2), `no space follows ${name}`, `For a pipe, write | ${name} …`);
    }
    if (!word) scanner.take(name);
    if (word || count === 1 || context.isEnclosed || hasArgument(scanner, true)) return { name, callee };
  }
  if (!context.isEnclosed && (isBlock(value) || !word || !/^\p{Ll}/u.test(word))) return undefined;
  throw badPipe(reader, value, word ? scanner.span(start) : scanner.span(bar, bar + 1), word, callee);
}

function doubtBarBelow(reader: Modern, bar: number): void {
  const { scanner, definitions } = reader;
  const word = scanner.peek(NAME);
  if (!word || !definitions.pipeCallee(word) || scanner.peek(TABLE_ROW)) return;
  warnAsText(
    reader,
    scanner.span(bar, bar + 1),
    'this bar is not indented',
    'Indent a pipe deeper than the line of its value.',
  );
}

/** Passes `value`, which began at `first`, through each `| name …` that follows. */
export function readPipes(reader: Modern, value: Syntax, first: number): Syntax {
  const { scanner } = reader;
  let node = value;
  for (let levels = 0; ; levels++) {
    const before = scanner.position;
    const isInPlace = skipToPiece(reader, first);
    const bar = scanner.position;
    const isBar = !scanner.delimiter && !scanner.at('||') && scanner.take('|') && !jumpsOut(node);
    if (isBar) scanner.skipBlanks();
    if (isBar && !isInPlace) doubtBarBelow(reader, bar);
    const start = scanner.position;
    const found = isBar && isInPlace && takeCallee(reader, node, bar);
    if (!found) {
      scanner.position = before;
      reader.leave(levels);
      return node;
    }
    const { name, callee } = found;
    const span = scanner.span(start);
    doubtPipedCall(reader, node, before, name, span);
    reader.enterPipe(bar, callee, name, span);
    const piped = { value: node, index: pipedIndex(callee, parametersOf(callee).length) };
    node = readCall(reader, new Arguments(reader, callee, span, piped), name, first);
  }
}
