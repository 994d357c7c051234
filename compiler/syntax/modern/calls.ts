import { INCLUDE } from '../../commands/basics.js';
import type { Parameter } from '../../commands/signature.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { MAX_PARAMETERS } from '../../limits.js';
import { type Arguments, nameOf, optionsOf } from '../arguments.js';
import { makeCall } from '../calls.js';
import type { Binding } from '../includes/bindings.js';
import { makeInclude } from '../includes/include.js';
import { written } from '../scanner.js';
import { isMacro, type Syntax, unwrap } from '../tree.js';
import { doubtAfterCall, usesElement, warnAsText } from './doubts.js';
import type { Modern } from './grammar.js';
import { builtIn, isTest, namesFor } from './meaning.js';
import { missingArgument, refuseEqualsSign, refuseTestAfterField, refuseTextAsTest } from './slips.js';
import { crossedBreak, skipToPiece } from './spacing.js';

const LABEL_WITH_VALUE = /[^:]*:[ \t]*["{]/y;

/** The value after a colon. On a later line it would take the first word of the text there. */
function readValue(reader: Modern, first: number, parameter?: Parameter): Syntax | undefined {
  return skipToPiece(reader, first) ? reader.argument(parameter) : undefined;
}

/** `first` is where the call, or the value that is piped to it, begins. With an argument due, no text can follow. */
function readOptions(reader: Modern, args: Arguments, first: number): void {
  const { scanner, context } = reader;
  while (args.options.length > 0) {
    const before = scanner.position;
    if (!context.isInList && before > args.span.end) scanner.take(',');
    const isInPlace = skipToPiece(reader, first) || args.due;
    if (isInPlace && args.takeOption((option) => readValue(reader, first, option))) continue;
    if (isInPlace) refuseEqualsSign(reader, args);
    const label = args.peekLabel();
    if (isInPlace && label && !context.isInList && args.indexOfOption(label) >= 0) {
      const span = scanner.ahead(label.length);
      throw errorAt('stray-text', span, `the option ${label} is given twice`, 'Give it once.');
    }
    scanner.position = before;
    return;
  }
}

function checkPerElement(reader: Modern, args: Arguments, argument: Syntax): void {
  const { callee, span } = args;
  const isWord =
    argument.kind === 'literal'
      ? argument.isBare
      : argument.end === reader.scanner.position && /^_[\p{L}\d_.]*$/u.test(written(argument));
  if (isWord) refuseTestAfterField(reader, args, written(argument), isTest(callee) && !reader.context.isEnclosed);
  const node = unwrap(argument);
  if (node.kind === 'literal' && typeof node.value === 'string') return;
  if (isTest(callee)) refuseTextAsTest(reader, argument);
  if (usesElement(argument)) return;
  const message = `this is the same for each element of ${written(span)}, since it never reads _`;
  if (callee === builtIn('map')) reader.compilation.warn('element-unused', argument, message);
  else
    reader.report(
      errorAt('bad-test', argument, message, 'The element is _ and its fields are _.name: (_.role == "admin")'),
    );
}

function refuseUnknownOption(reader: Modern, args: Arguments): void {
  const { scanner } = reader;
  const label = args.peekLabel();
  const isLast = args.all.length === args.parameters.length - 1;
  // After the last argument a colon is text: `\upcase name: …`. A value after it shows that an option was meant.
  const isName = args.options.length > 0 || args.parameters.some(({ name }) => name === label);
  if (!label || (isLast && !(isName && scanner.peek(LABEL_WITH_VALUE)))) return;
  const names = optionsOf(args.callee).map(({ name }) => `${name}:`);
  const hint = `${names.length > 0 ? `Its options are ${names.join(' ')} ` : ''}Arguments go without their names.`;
  const span = scanner.ahead(label.length);
  throw errorAt(
    'missing-argument',
    span,
    `\\${nameOf(args.callee)} needs its argument ${args.due?.name} here, and has no option ${label}`,
    hint,
  );
}

function readArgument(reader: Modern, args: Arguments, parameter: Parameter, first: number): boolean {
  const isInPlace = skipToPiece(reader, first);
  refuseUnknownOption(reader, args);
  const argument = reader.argument(parameter);
  if (!argument) return false;
  if (!isInPlace && argument.kind !== 'group') {
    const message = `\\${nameOf(args.callee)} takes this as its argument ${parameter.name}`;
    reader.compilation.warn('argument-below', argument, message);
  }
  if (namesFor(parameter) === 'field') checkPerElement(reader, args, argument);
  args.written.push(argument);
  return true;
}

/** `name: value` pairs after an include's path, on its line. Its own options may stand among them. */
function readBindings(reader: Modern, args: Arguments, first: number): Binding[] {
  const { scanner } = reader;
  const bindings: Binding[] = [];
  const valueFor = (parameter?: Parameter): Syntax | undefined =>
    reader.within({ isInList: true }, () => readValue(reader, first, parameter));
  for (;;) {
    const before = scanner.position;
    const hasComma = scanner.take(',');
    const isInPlace = skipToPiece(reader, first);
    const name = args.peekLabel();
    const isOwn = args.indexOfOption(name) >= 0;
    if (!name || !isInPlace || (crossedBreak(scanner, before) && !isOwn && !hasComma)) {
      if (name && isInPlace && scanner.peek(LABEL_WITH_VALUE)) {
        const hint = 'Move it up, or end the line before it with a comma.';
        warnAsText(reader, scanner.ahead(name.length), 'this is not on the line of \\include', hint);
      }
      scanner.position = before;
      return bindings;
    }
    const span = scanner.ahead(name.length);
    if (isOwn && args.takeOption(valueFor)) continue;
    if (isOwn || bindings.some((binding) => binding.name === name) || bindings.length === MAX_PARAMETERS) {
      throw errorAt(
        'stray-text',
        span,
        `${name} is given twice, or is one name too many`,
        `Give each name once, and at most ${MAX_PARAMETERS}.`,
      );
    }
    reader.mark('variable', span, { defines: true });
    scanner.position = span.end + 1;
    const value = valueFor();
    if (!value)
      throw errorAt(
        'missing-argument',
        span,
        `${name}: needs a value`,
        'Write it after the colon. For text after an include, put the include in braces.',
      );
    bindings.push({ name, value, ...span });
  }
}

/** Reads what `args` still lacks. `first` is where the call, or the value that is piped to it, begins. */
export function readCall(reader: Modern, args: Arguments, name: string, first: number): Syntax {
  for (let parameter = args.due; parameter; parameter = args.due) {
    if (isMacro(args.callee)) readOptions(reader, args, first);
    if (!readArgument(reader, args, parameter, first)) throw missingArgument(reader, args, name);
  }
  if (args.callee === INCLUDE) {
    const bindings = readBindings(reader, args, first);
    return makeInclude(reader, args.span, args.all[0], args.options, bindings);
  }
  readOptions(reader, args, first);
  if (!reader.context.isEnclosed) doubtAfterCall(reader, args);
  return makeCall(reader, args);
}

/** The arguments of a symbol, or as many as there are: without all of them it is text. Each stands apart from the last. */
export function readOperands(reader: Modern, span: Span, parameters: readonly Parameter[], into: Syntax[]): boolean {
  const { scanner } = reader;
  for (const parameter of parameters) {
    const before = scanner.position;
    const isInPlace = skipToPiece(reader, span.start) && (scanner.position > before || scanner.delimiter);
    const argument = isInPlace && reader.argument(parameter);
    if (!argument) return false;
    into.push(argument);
  }
  return true;
}

/** An argument of the form at `span`, which needs `what`. */
export function required(reader: Modern, span: Span, what: string, parameter?: Parameter): Syntax {
  reader.skipSpaceAndComments();
  const node = reader.argument(parameter);
  if (node) return node;
  const isList = reader.scanner.at('[');
  const hint = isList ? 'Write a sequence as \\seq {1, 2, 3}' : 'Write a variable, a "text", a number or a call.';
  throw errorAt('missing-argument', isList ? reader.scanner.ahead(1) : span, `${written(span)} needs ${what}`, hint);
}
