// What follows a command delimiter.
import type { Span } from '../../diagnostics/source.js';
import { Arguments, parametersOf } from '../arguments.js';
import { DIRECTIVES } from '../directives.js';
import { written } from '../scanner.js';
import { type Callee, isMacro, type Syntax } from '../tree.js';
import { adviceForName } from './advice.js';
import { BLOCKS } from './blocks.js';
import { readCall, readOperands } from './calls.js';
import { readObject } from './collections.js';
import { doubtAfterVariable, warnAsText } from './doubts.js';
import { FORMS } from './forms.js';
import type { Modern } from './grammar.js';
import { Lines } from './lines.js';
import { isShy } from './meaning.js';
import { hasArgument } from './spacing.js';
import { clockOrData, PATH, variableAt } from './words.js';

/** A node; or a comment or directive, which leaves `nothing`; or a `backslash` that is text and has been taken. */
export type Instruction = Syntax | 'nothing' | 'backslash';

const INDEX_PARAMETERS = [{ name: 'value', types: ['sequence', 'object'] }, { name: 'key' }] as const;
const PIPE = /[ \t]*\|/y;

/** Whether the name of `callee`, which ends here, calls it. Otherwise it is a variable. */
function isCalled({ scanner, definitions }: Modern, name: string, callee: Callee, isInText: boolean): boolean {
  const takesNothing = parametersOf(callee).length === 0;
  if (isMacro(callee)) return takesNothing || !scanner.peek(PIPE);
  if (takesNothing)
    return name !== 'n' && name !== 't' && (name === 'now' || name === 'today' || !definitions.isAssigned(name));
  return isInText && isShy(name, callee) ? scanner.delimiter === 'open' : hasArgument(scanner, false);
}

function readBlock(reader: Modern, name: string, span: Span, isInText: boolean): Syntax | undefined {
  const block = BLOCKS.get(name);
  if (!block) return undefined;
  const lines = isInText ? reader.context.lines : new Lines(reader.reading.endings, false);
  const chain = lines.beginChain();
  const node = reader.within({ lines }, () => block(reader, span, chain));
  lines.endChain(chain, node);
  return node;
}

function readNamed(reader: Modern, name: string, span: Span, isInText: boolean): Instruction {
  const directive = DIRECTIVES.get(name);
  const form = FORMS.get(name);
  const isReserved = directive || form || BLOCKS.has(name);
  const known = isReserved ? undefined : reader.definitions.callee(name);
  const callee = known && isCalled(reader, name, known, isInText) ? known : undefined;
  if (!isReserved && !callee) {
    const advice = name.includes('.') ? undefined : adviceForName(reader, name, span.start);
    if (isInText) doubtAfterVariable(reader, name, span);
    if (!known && !name.includes('.')) reader.noteUnknown(name, span, hasArgument(reader.scanner, false));
    return variableAt(reader, name, span, advice);
  }
  reader.markCallee(callee, name);
  const clock = clockOrData(reader, callee, span);
  if (clock) return clock;
  if (directive) reader.compilation.count(span);
  reader.enter(span);
  const node = callee
    ? readCall(reader, new Arguments(reader, callee, span), name, span.start)
    : (form?.(reader, span) ?? readBlock(reader, name, span, isInText) ?? directive?.(reader, span));
  reader.leave();
  return node ?? 'nothing';
}

/** The call of a symbol that has all its arguments. */
function readSymbol(reader: Modern, symbol: string, span: Span): Syntax | undefined {
  const { scanner } = reader;
  const callee = reader.definitions.callee(symbol);
  const parameters = callee ? parametersOf(callee) : INDEX_PARAMETERS;
  if (parameters.length > 0 && !hasArgument(scanner, true)) return undefined;
  const args = callee && new Arguments(reader, callee, span);
  const operands = args?.written ?? [];
  const isSpaced = scanner.delimiter !== 'open';
  reader.enter(span);
  const isWhole = readOperands(reader, span, parameters, operands);
  const [target, key] = operands;
  const isRequired = reader.requiresParts;
  let node: Syntax | undefined;
  if (isWhole)
    node = args ? readCall(reader, args, symbol, span.start) : { kind: 'index', target, key, isRequired, ...span };
  reader.leave();
  if (node) reader.markCallee(callee, symbol, span.end);
  else if (target && isSpaced) {
    const hint = `It needs ${parameters.length} arguments. If it is meant as text, double the backslash.`;
    warnAsText(reader, span, `${written(span)} has ${operands.length}`, hint);
  }
  return node;
}

function readUnnamed(reader: Modern, start: number): Syntax | undefined {
  const { scanner, definitions } = reader;
  const symbol = reader.peekSymbol((candidate) => candidate === '.' || definitions.callee(candidate) !== undefined);
  if (symbol && scanner.take(symbol)) return readSymbol(reader, symbol, scanner.span(start));
  const closer = reader.takeObjectOpening();
  if (!closer) return undefined;
  const span = scanner.span(start);
  reader.enter(span);
  const node = readObject(reader, span, closer);
  reader.leave();
  return node;
}

/** The instruction whose command delimiter is next, without its pipes. */
export function readInstruction(reader: Modern, isInText: boolean): Instruction {
  const { scanner } = reader;
  const { position: start, delimiters } = scanner;
  if (reader.skipComment()) return 'nothing';
  scanner.take(delimiters.command);
  const afterDelimiter = scanner.position;
  if (scanner.take(delimiters.command))
    return isInText ? 'backslash' : { kind: 'text', text: delimiters.command, ...scanner.span(start) };
  if (reader.takeRawMarker()) {
    const text = reader.rawText(scanner.span(start));
    reader.noteText(text);
    return { kind: 'text', text, ...scanner.span(start) };
  }
  const name = scanner.match(PATH);
  if (name) return readNamed(reader, name, scanner.span(start), isInText);
  const node = reader.plainBackslashes.has(start) ? undefined : readUnnamed(reader, start);
  if (node) return node;
  // What a symbol had taken is read again, and must not try again: nested, that would take exponential time.
  if (scanner.position > afterDelimiter) reader.plainBackslashes.add(start);
  reader.reading.outline?.retract(scanner.span(start));
  scanner.position = afterDelimiter;
  return 'backslash';
}
