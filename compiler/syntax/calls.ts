import { DEFAULT, INCLUDE } from '../commands/basics.js';
import { matchesWhole, NAME } from '../commands/names.js';
import type { Command, Parameter } from '../commands/signature.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { checkCall } from './checks.js';
import { parseInclude } from './includes.js';
import { suggestCommand } from './misspelling.js';
import { optional } from './optional.js';
import type { Parser } from './parser.js';
import { variableHint } from './shadowed.js';
import { literalOf, type Syntax, type Unit, unwrap } from './tree.js';

type Callee = Unit | Command;

const isMacro = (callee: Callee): callee is Unit => 'body' in callee;

const TAG_AFTER_BAR = /<(?:[a-zA-Z]|\/[a-zA-Z]|!)/y;

/** The name at `span`, if a variable could have it. */
function wordAt({ scanner }: Parser, { start, end }: Span): string | undefined {
  const name = scanner.text.slice(start + scanner.delimiters.command.length, end);
  return matchesWhole(NAME, name) ? name : undefined;
}

/** The call of `callee`, whose name is at `span` and whose arguments are next. `piped` is the last of them. */
export function parseCall(parser: Parser, callee: Callee, span: Span, piped?: Syntax): Syntax {
  const args: Syntax[] = [];
  const count = callee.parameters.length - (piped ? 1 : 0);
  const word = piped ? undefined : wordAt(parser, span);
  while (args.length < count) {
    const argument = parser.argument();
    if (!argument) throw missingArgument(callee, span, args.length + (piped ? 1 : 0), word);
    parser.lint.argument(argument, span, args.length === 0 ? word : undefined);
    args.push(argument);
  }
  if (piped) args.push(piped);
  return makeCall(parser, callee, span, args, isMacro(callee) ? [] : parseOptions(parser, callee, span), word);
}

function missingArgument(callee: Callee, span: Span, given: number, word: string | undefined): Error {
  const name = word ?? (isMacro(callee) ? callee.name : callee.names[0]);
  const names = callee.parameters.map((parameter) => (typeof parameter === 'string' ? parameter : parameter.name));
  const needs = `${names.length} argument${names.length === 1 ? '' : 's'} (${names.join(', ')})`;
  const message = `\\${name} is a ${isMacro(callee) ? 'macro' : 'command'} that needs ${needs}, but has ${given}`;
  const hint = word
    ? variableHint(word)
    : `Arguments follow the name, with spaces between: \\${name} ${names.join(' ')}`;
  return errorAt('missing-argument', span, message, hint);
}

function parseOptions(parser: Parser, { options = [] }: Command, call: Span): (Syntax | undefined)[] {
  const { scanner } = parser;
  const values: (Syntax | undefined)[] = options.map(() => undefined);
  while (options.length > 0) {
    const before = scanner.position;
    scanner.skipSpace();
    const start = scanner.position;
    const name = scanner.match(NAME);
    const index = options.findIndex((option) => option.name === name);
    if (index < 0 || values[index] || !scanner.take(':')) {
      scanner.position = before;
      break;
    }
    const value = parser.argument();
    if (!value)
      throw errorAt('missing-argument', scanner.span(start), `${name}: needs a value`, 'Write it after the colon.');
    parser.lint.argument(value, call);
    values[index] = value;
  }
  return values;
}

function makeCall(
  parser: Parser,
  callee: Callee,
  span: Span,
  given: Syntax[],
  options: (Syntax | undefined)[],
  word?: string,
): Syntax {
  const { source, start, end } = span;
  if (isMacro(callee)) return { kind: 'invoke', unit: callee, args: given, source, start, end };
  if (callee === INCLUDE) return parseInclude(parser, span, given[0], options[0]);
  parser.reading.commands.add(callee);
  const args = given.map((argument, index) => shapeArgument(parser, callee.parameters[index], argument));
  if (callee === DEFAULT) args[1] = optional(args[1]);
  return checkCall(parser.reading, { kind: 'call', command: callee, args, options, source, start, end }, word);
}

/** Gives an argument the form that its parameter asks for. */
function shapeArgument(parser: Parser, { form }: Parameter, argument: Syntax): Syntax {
  if (!form) return argument;
  const span = { source: argument.source, start: argument.start, end: argument.end };
  const word =
    argument.kind === 'literal' || unwrap(argument).kind === 'literal' ? literalOf(argument)?.value : undefined;
  if (form.kind === 'lambda') {
    const picks = form.picksField && typeof word === 'string';
    const body: Syntax = picks
      ? { kind: 'variable', name: form.binds[0], fields: [word], requires: parser.requires, ...span }
      : argument;
    return { kind: 'lambda', binds: form.binds, body, ...span };
  }
  if (form.kind === 'word') {
    if (form.choices.includes(word as string)) return argument;
    throw errorAt('bad-value', span, `this must be one of the words ${form.choices.join(', ')}`);
  }
  const callee = typeof word === 'string' ? parser.reading.definitions.pipeCallee(word) : undefined;
  if (callee?.parameters.length !== 2) throw errorAt('bad-value', span, 'this must name a command of two arguments');
  // No template can spell these names, so they hide nothing from a macro.
  const binds = ['left operand', 'right operand'];
  const operands = binds.map((name): Syntax => ({ kind: 'variable', name, fields: [], ...span }));
  const absent = isMacro(callee) ? [] : (callee.options ?? []).map(() => undefined);
  return { kind: 'lambda', binds, body: makeCall(parser, callee, span, operands, absent), ...span };
}

/** Passes `value` through each `| name …` that follows. */
export function parsePipes(parser: Parser, value: Syntax): Syntax {
  const { scanner } = parser;
  const { definitions } = parser.reading;
  let node = value;
  let levels = 0;
  for (;;) {
    const before = scanner.position;
    scanner.skipSpace();
    const bar = scanner.position;
    const isBar = !scanner.delimiter && scanner.take('|');
    if (isBar) scanner.skipSpace();
    if (!isBar || scanner.peek(TAG_AFTER_BAR)) {
      scanner.position = before;
      parser.leave(levels);
      return node;
    }
    const start = scanner.position;
    scanner.take(scanner.delimiters.command);
    const name = parser.name(NAME, (candidate) => definitions.pipeCallee(candidate) !== undefined);
    const callee = name === undefined ? undefined : definitions.pipeCallee(name);
    const span = name === undefined ? scanner.span(bar, bar + 1) : scanner.span(start);
    if (!callee?.parameters.length) throw badPipe(value, span, name, callee);
    parser.lint.skipSpaceAfter(span);
    parser.enter(span);
    parser.reading.compilation.count(span);
    levels++;
    node = parseCall(parser, callee, span, node);
  }
}

function badPipe(value: Syntax, span: Span, name: string | undefined, callee: Callee | undefined): Error {
  const problem = callee
    ? `${name} takes no arguments`
    : name
      ? `there is no command or macro ${name}`
      : 'none follows';
  const written = value.kind === 'variable' ? value.source.text.slice(value.start, value.end) : '\\title';
  const asText = `For a bar as text, put the value in braces: {${written}} | text`;
  const suggestion = name && !callee && suggestCommand(name);
  const hint = suggestion ? `${suggestion} ${asText}` : asText;
  return errorAt('bad-pipe', span, `| passes a value to a command, but ${problem}`, hint);
}
