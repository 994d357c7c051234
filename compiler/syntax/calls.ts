// From a callee and its arguments to a node of the tree.
import { DEFAULT, INCLUDE } from '../commands/basics.js';
import type { Parameter } from '../commands/signature.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { type Arguments, optionsOf, parametersOf } from './arguments.js';
import { read, spanOf } from './build.js';
import { checkCall } from './checks.js';
import { makeInclude } from './includes/include.js';
import { callMacro } from './macros.js';
import { suggestCommand } from './misspelling.js';
import { optional } from './optional.js';
import type { Reader } from './reader.js';
import { written } from './scanner.js';
import { type Callee, isMacro, literalOf, type Syntax, unwrap } from './tree.js';

type Given = Pick<Arguments, 'callee' | 'span' | 'all' | 'options' | 'piped'>;

/** `word` is the callee's name as written, where a variable could have been meant. */
export function makeCall(reader: Reader, { callee, span, all, options, piped }: Given, word?: string): Syntax {
  const { source, start, end } = span;
  if (isMacro(callee)) return callMacro(reader.reading, callee, all, options, span);
  if (callee === INCLUDE) return makeInclude(reader, span, all[0], options, []);
  reader.reading.commands.add(callee);
  const args = all.map((argument, index) => shapeArgument(reader, callee.parameters[index], argument));
  if (callee === DEFAULT) args[1] = optional(args[1]);
  const call = checkCall(reader.reading, { kind: 'call', command: callee, args, options, source, start, end }, word);
  return reader.refine(call, piped?.index);
}

function fieldOf(reader: Reader, element: string, field: string, span: Span): Syntax {
  if (field.includes('.') || field === 'length')
    return { kind: 'path', target: read(element, span), path: field, ...span };
  return reader.named(element, [field], span);
}

/** Gives an argument the form that its parameter asks for. */
function shapeArgument(reader: Reader, { form }: Parameter, argument: Syntax): Syntax {
  if (!form) return argument;
  const span = spanOf(argument);
  const word = unwrap(argument).kind === 'literal' ? literalOf(argument)?.value : undefined;
  if (form.kind === 'lambda') {
    const body = form.picksField && typeof word === 'string' ? fieldOf(reader, form.binds[0], word, span) : argument;
    return { kind: 'lambda', binds: form.binds, body, ...span };
  }
  if (form.kind === 'word') {
    if (form.choices.includes(word as string)) return argument;
    throw errorAt('bad-value', span, `this must be one of the words ${form.choices.join(', ')}`);
  }
  const callee = typeof word === 'string' ? reader.definitions.pipeCallee(word) : undefined;
  if (!callee || parametersOf(callee).length !== 2) {
    throw errorAt('bad-value', span, 'this must name a command of two arguments');
  }
  const name = word as string;
  reader.markCallee(callee, name, span.start + written(span).indexOf(name) + name.length);
  // No template can spell these names, so they hide nothing from a macro.
  const binds = ['left operand', 'right operand'];
  const all = binds.map((name) => read(name, span));
  const body = makeCall(reader, { callee, span, all, options: optionsOf(callee).map(() => undefined) });
  return { kind: 'lambda', binds, body, ...span };
}

/** The error for a bar after `value`, where `name` is missing, unknown or takes nothing. */
export function badPipe(reader: Reader, value: Syntax, span: Span, name?: string, callee?: Callee): Error {
  const unknown = name ? `there is no command or macro ${name}` : 'none follows';
  const problem = callee ? `${name} takes no arguments` : unknown;
  const asText = `For a bar as text, put the value in braces: {${value.kind === 'variable' ? written(value) : '\\title'}} | text`;
  const suggestion = name && !callee && suggestCommand(name, reader.definitions.macroNames);
  const hint = suggestion ? `${suggestion} ${asText}` : asText;
  return errorAt('bad-pipe', span, `| passes a value to a command, but ${problem}`, hint);
}
