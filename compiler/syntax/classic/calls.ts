import { matchesWhole, NAME } from '../../commands/names.js';
import type { Span } from '../../diagnostics/source.js';
import { Arguments, parametersOf } from '../arguments.js';
import { badPipe, makeCall } from '../calls.js';
import { variableHint } from '../shadowed.js';
import { type Callee, isMacro, type Syntax } from '../tree.js';
import type { Classic } from './grammar.js';

const TAG_AFTER_BAR = /<(?:[a-zA-Z]|\/[a-zA-Z]|!)/y;

/** The name at `span`, if a variable could have it. */
function wordAt({ scanner }: Classic, { start, end }: Span): string | undefined {
  const name = scanner.text.slice(start + scanner.delimiters.command.length, end);
  return matchesWhole(NAME, name) ? name : undefined;
}

function readOptions(reader: Classic, args: Arguments): void {
  const { scanner } = reader;
  const readValue = (): Syntax | undefined => {
    const value = reader.argument();
    if (value) reader.slips.argument(value, args.span);
    return value;
  };
  while (args.options.length > 0) {
    const before = scanner.position;
    scanner.skipSpace();
    if (args.takeOption(readValue)) continue;
    scanner.position = before;
    return;
  }
}

/** The call of `callee`, whose name is at `span` and whose arguments are next. `piped` is the last of them. */
export function readCall(reader: Classic, callee: Callee, span: Span, piped?: Syntax): Syntax {
  const args = new Arguments(reader, callee, span, piped && { value: piped, index: parametersOf(callee).length - 1 });
  const word = piped ? undefined : wordAt(reader, span);
  while (args.due) {
    if (isMacro(callee)) readOptions(reader, args);
    const argument = reader.argument();
    if (!argument) throw args.tooFew(word, word && variableHint(word));
    reader.slips.argument(argument, span, args.written.length === 0 ? word : undefined);
    args.written.push(argument);
  }
  readOptions(reader, args);
  return makeCall(reader, args, word);
}

/** Passes `value` through each `| name …` that follows. */
export function readPipes(reader: Classic, value: Syntax): Syntax {
  const { scanner, definitions } = reader;
  let node = value;
  for (let levels = 0; ; levels++) {
    const before = scanner.position;
    scanner.skipSpace();
    const bar = scanner.position;
    const isBar = !scanner.delimiter && scanner.take('|');
    if (isBar) scanner.skipSpace();
    if (!isBar || scanner.peek(TAG_AFTER_BAR)) {
      scanner.position = before;
      reader.leave(levels);
      return node;
    }
    const start = scanner.position;
    scanner.take(scanner.delimiters.command);
    const name = reader.name(NAME, (candidate) => definitions.pipeCallee(candidate) !== undefined);
    const callee = name === undefined ? undefined : definitions.pipeCallee(name);
    const span = name === undefined ? scanner.span(bar, bar + 1) : scanner.span(start);
    if (!name || !callee || parametersOf(callee).length === 0) throw badPipe(reader, value, span, name, callee);
    scanner.skipSpace();
    reader.enterPipe(bar, callee, name, span);
    node = readCall(reader, callee, span, node);
  }
}
