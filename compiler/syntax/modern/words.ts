// The arguments that have no backslash or brace: strings, numbers, variables and names.
import { DEFAULT } from '../../commands/basics.js';
import { NAME } from '../../commands/names.js';
import type { Parameter } from '../../commands/signature.js';
import { CORE } from '../../commands/table.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { parametersOf } from '../arguments.js';
import { read, spanOf } from '../build.js';
import { KEYWORDS } from '../reader.js';
import { type Callee, isMacro, type Syntax, type Variable } from '../tree.js';
import { adviceForWord } from './advice.js';
import { checkLoopField } from './forloop.js';
import type { Modern } from './grammar.js';
import { namesFor } from './meaning.js';
import { refuseAccess } from './slips.js';

const NAME_PART = '[\\p{L}\\p{M}\\p{Nd}_]';
export const PATH = new RegExp(`${NAME.source}(?:\\.${NAME_PART}+)*`, 'uy');
const NUMBER = /-?(?:0x[\da-fA-F]+|\d+(?:\.\d+)?)/y;
const POSITION = /^\d{1,15}$/;
const OPERATOR_WORDS = new Set(['not', 'and', 'or']);
const ESCAPE_OR_NAME = new RegExp(`\\\\(?:\\\\|u[\\da-fA-F]{4}|(${NAME_PART}{2,40}))`, 'gu');
const CHARSET = /[\w-]+/y;

const CLOCK = new Set([CORE.get('now'), CORE.get('today')]);

/** `now` and `today` give the data's value if it has one. */
export function clockOrData(reader: Modern, command: Callee | undefined, span: Span): Syntax | undefined {
  if (!command || isMacro(command) || !CLOCK.has(command)) return undefined;
  reader.reading.commands.add(command);
  const clock: Syntax = { kind: 'call', command, args: [], options: [], ...spanOf(span) };
  return { ...clock, command: DEFAULT, args: [clock, read(command.names[0], span)], nullIsNil: true };
}

function step(reader: Modern, target: Syntax, field: string, span: Span): Syntax {
  const isRequired = reader.requiresParts;
  const isLoopField = target.kind === 'variable' && target.name === 'forloop' && target.fields.length === 0;
  if (field === 'length' && !isLoopField) return { kind: 'length', target, isRequired, ...span };
  const isDotted = POSITION.test(field);
  if (target.kind === 'variable' && !isDotted) return { ...target, fields: [...target.fields, field] };
  const key: Syntax = { kind: 'literal', value: isDotted ? Number(field) : field, ...span };
  return { kind: 'index', target, key, isDotted, isRequired, ...span };
}

/** What the dotted name that ends `span` reads. */
export function variableAt(reader: Modern, dotted: string, span: Span, advice?: string): Syntax {
  const [name, ...fields] = reader.partsOf(dotted, span);
  const isAdvised = advice && !reader.definitions.isBound(name);
  const variable: Variable = reader.named(name, [], span);
  checkLoopField(reader, name, fields[0], span);
  refuseAccess(reader, dotted, span);
  return fields.reduce<Syntax>(
    (target, field) => step(reader, target, field, span),
    isAdvised ? { ...variable, advice } : variable,
  );
}

function readString(reader: Modern): Syntax | undefined {
  const { scanner } = reader;
  const start = scanner.position;
  const value = scanner.string();
  if (value === undefined) return undefined;
  const content = scanner.text.slice(start + 1, scanner.position - 1);
  for (const { 0: whole, 1: name, index } of content.includes('\\') ? content.matchAll(ESCAPE_OR_NAME) : []) {
    if (!name) continue;
    const span = scanner.span(start + 1 + index, start + 1 + index + whole.length);
    const { open, close } = scanner.delimiters;
    const example = content.length < 60 && !/[\r\n]/.test(content) ? content : `… ${whole} …`;
    const hint = `For a variable in a text, use braces: ${open}${example}${close}. For a backslash, write two: \\${whole}`;
    reader.report(errorAt('name-in-quotes', span, `${whole} is not replaced between quotes`, hint));
    break;
  }
  return reader.literal(value, start);
}

function nameFor(reader: Modern, parameter: Parameter, word: string, span: Span): Syntax | undefined {
  const names = namesFor(parameter);
  if (!names || (names === 'field' && /^_(\.|$)/.test(word))) return undefined;
  if (Array.isArray(names) && !names.includes(word)) {
    const hint = `For a variable's value, write \\${word}`;
    throw errorAt('bad-value', span, `this must be one of the words ${names.join(', ')}`, hint);
  }
  reader.mark(names === 'field' ? 'field' : 'string', span);
  return { kind: 'literal', value: word, isBare: true, ...span };
}

/** A word is a variable, and a macro without arguments is easily taken for one. */
function warnIfMacro({ definitions, compilation }: Modern, word: string, span: Span): void {
  const callee = definitions.callee(word);
  if (!callee || !isMacro(callee) || parametersOf(callee).length > 0 || definitions.isAssigned(word)) return;
  compilation.warn('macro-as-variable', span, `${word} is read as a variable, not as the macro \\${word}`);
}

/** The string, number or word here, if there is one. */
export function readWord(reader: Modern, parameter?: Parameter): Syntax | undefined {
  const { scanner, definitions } = reader;
  const start = scanner.position;
  const string = readString(reader);
  if (string) return string;
  const charset = parameter && namesFor(parameter) === 'charset' && scanner.match(CHARSET);
  if (charset) return reader.literal(charset, start, true);
  const digits = scanner.match(NUMBER);
  if (digits) return reader.number(digits, start);

  const word = scanner.peek(PATH);
  if (!word || OPERATOR_WORDS.has(word)) return undefined;
  const keyword = word.split('.', 1)[0];
  scanner.take(KEYWORDS.has(keyword) ? keyword : word);
  if (KEYWORDS.has(keyword)) return reader.literal(KEYWORDS.get(keyword), start);
  const span = scanner.span(start);
  const name = parameter && nameFor(reader, parameter, word, span);
  if (name) return name;
  const callee = definitions.callee(word);
  const clock = clockOrData(reader, callee, span);
  if (clock) reader.markCallee(callee, word);
  else warnIfMacro(reader, word, span);
  const mayBeText = parameter && word === keyword && (parameter.types?.includes('text') ?? true);
  return clock ?? variableAt(reader, word, span, mayBeText ? adviceForWord(word) : undefined);
}
