// Warnings where the rules make text of something that was more likely meant as code.
import type { Span } from '../../diagnostics/source.js';
import { holdsMarkup } from '../../files/format.js';
import { type Arguments, nameOf, optionsOf } from '../arguments.js';
import { written } from '../scanner.js';
import { isMacro, type Syntax } from '../tree.js';
import { reachedFrom } from '../walk.js';
import type { Modern } from './grammar.js';

const UNNAMED_OPTION =
  /:?[ \t]+(?:"[^"\n]*"(?![>\w])|-?\d+(?![\d.,]*[\p{L}%])|[\w.]+[ \t]+\|[ \t]+[a-z])|\([^()\n]*\)/uy;
const OTHER_OPTION =
  /[ \t]+(?:\p{Ll}[\p{L}\d_]*(?=:[ \t]*(?:"|true\b|false\b))|(?:digits|decimals|places|precision)(?=:[ \t]*\w))/uy;
const WITHOUT_COLON = /[ \t]+\p{Ll}[\p{L}\d_]*(?=[ \t]+(?:"[^"\n]*"(?![>\w])|\d+\b(?![.,]\d)|true\b|false\b))/uy;
const EXTRA_ARGUMENT = /[ \t]*(?:\{(?![{\\])|\(\))|[ \t]+"[^"<>=\n]*"(?=[ \t]*(?:[<\r\n]|$))/y;
const WORD_AFTER = /,?[ \t]+[\p{L}_][\p{L}\d_]*/uy;
const AFTER_COMMA = /,[ \t]*(?:"[^"\n]*"|'[^'\n]*')(?=[ \t]*(?:[<\r\n|]|$))/y;
/** Tags and comments of Jinja, Liquid, Handlebars and Blade, after their first brace. `{{ name }}` may be Vue's. */
const FOREIGN_TAG =
  /%-?\s*(?:if|for|set|assign|include|extends|block)\s|#\s[^\n]{0,200}\s#\}|\{(?:--\s|!--|!\s|#(?:if|each|unless)\s)/y;
const DATE_PATTERN = / +"[^"<>=\n]*[yMdHhE][^"<>=\n]*" +[\p{L}_\\"]/uy;
const PRODUCT = /[ \t]+\*[ \t]+[\p{L}\d_\\(]/uy;
const SECOND_OPERATOR = /[ \t]+[+*/][ \t]+[\p{Ll}\d_\\(]/uy;
/** Commands that suit one value, and hardly a macro's markup. */
const FOR_VALUES = new Set(
  'default ifEmpty upcase downcase capitalize truncate take drop reverse size slug'.split(' '),
);
const CALCULATION = /[ \t]+[-+*/][ \t]+(?:\d[\d.]*|\\[\p{L}_][\p{L}\d_.]*)\}/uy;

export const warnAsText = ({ compilation }: Modern, span: Span, why: string, hint: string): void =>
  compilation.warn('read-as-text', span, `${why}, so it is written as text`, hint);

function spanOfMatch({ scanner }: Modern, pattern: RegExp): Span | undefined {
  const found = scanner.peek(pattern);
  const end = scanner.position + (found?.length ?? 0);
  return found ? scanner.span(end - found.trimStart().length, end) : undefined;
}

function doubtOptions(reader: Modern, args: Arguments, free: readonly string[]): boolean {
  const name = nameOf(args.callee);
  const other = free.length > 0 && spanOfMatch(reader, OTHER_OPTION);
  if (other) {
    const message = `\\${name} has no option ${written(other)}, so this is text`;
    reader.compilation.warn('unknown-option', other, message, `It has ${free.join(' ')}`);
    return true;
  }
  const word = spanOfMatch(reader, WITHOUT_COLON);
  if (word && free.includes(`${written(word)}:`)) {
    warnAsText(reader, word, 'this option has no colon', `Write ${written(word)}: …`);
    return true;
  }
  const isBare = args.piped && args.written.length === 0 && free.length === args.options.length;
  const unnamed = isBare && (free.length > 0 || reader.scanner.at('()')) && spanOfMatch(reader, UNNAMED_OPTION);
  if (!unnamed) return false;
  const hint = free.length > 0 ? `An option needs its name: | ${name} ${free[0]} …` : `Write | ${name} alone.`;
  warnAsText(reader, unnamed, `${name} takes no argument here`, hint);
  return true;
}

/** After a call in text, which ends here. */
export function doubtAfterCall(reader: Modern, args: Arguments): void {
  const { callee, parameters } = args;
  const name = nameOf(callee);
  const free = optionsOf(callee).flatMap((option, index) => (args.options[index] ? [] : [`${option.name}:`]));
  if (doubtOptions(reader, args, free)) return;
  const usage = [...parameters.map((parameter) => parameter.name), ...free].join(' ');
  // Nobody writes a sequence as it is into a sentence.
  const extra = isMacro(callee)
    ? spanOfMatch(reader, EXTRA_ARGUMENT)
    : callee.result?.join() === 'sequence' && args.piped && spanOfMatch(reader, WORD_AFTER);
  if (extra) warnAsText(reader, extra, `${name} takes nothing more`, `It takes ${usage || 'no arguments'}`);
  const listed = args.piped && args.written.length > 0 && spanOfMatch(reader, AFTER_COMMA);
  if (listed) warnAsText(reader, listed, `${name} takes nothing more`, `It takes ${usage}`);
  const second = /^[-+*/]$/.test(name) && spanOfMatch(reader, SECOND_OPERATOR);
  if (second) warnAsText(reader, second, 'this operator has no bar', `Write | ${written(second)[0]} …`);
  const last = args.written.at(-1);
  const product = last?.end === reader.scanner.position && last.kind === 'variable' && spanOfMatch(reader, PRODUCT);
  if (product) warnAsText(reader, product, 'nothing calculates between values', `Write (${written(last)} | * …)`);
}

/** After a variable in text, which ends here. */
export function doubtAfterVariable(reader: Modern, name: string, span: Span): void {
  const pattern = name === 'date' && spanOfMatch(reader, DATE_PATTERN);
  if (pattern)
    warnAsText(reader, pattern, '\\date is a variable here', 'For the command, use a pipe: \\born | date "d MMM y"');
  const calculation = reader.scanner.text[span.start - 1] === '{' && spanOfMatch(reader, CALCULATION);
  if (!calculation) return;
  warnAsText(
    reader,
    calculation,
    'nothing calculates between values',
    `Use a pipe: ${written(span)} | ${written(calculation).slice(0, -1)}`,
  );
}

/** After an opening brace in text. Says whether it has warned. */
export function doubtForeignTag(reader: Modern, brace: number): boolean {
  const tag = reader.scanner.text[brace] === '{' && spanOfMatch(reader, FOREIGN_TAG);
  if (!tag) return false;
  const message = 'this is the syntax of another template language, and is written as text';
  reader.compilation.warn('foreign-syntax', { ...tag, start: brace }, message);
  return true;
}

/** Before the pipe to `name` at `span`: `\card title | upcase` looks as if it changed the title. */
export function doubtPipedCall({ compilation }: Modern, call: Syntax, end: number, name: string, span: Span): void {
  if (call.kind !== 'invoke' || !FOR_VALUES.has(name)) return;
  const last = call.args.find((argument) => argument.end === end);
  if (last?.kind !== 'variable' || !(call.unit.isWrapper || holdsMarkup(written(call.unit.body)))) return;
  const message = `${name} gets all that ${written(call)} writes, not ${written(last)}`;
  compilation.warn(
    'pipe-after-call',
    span,
    message,
    `Put the argument in round brackets: (${written(last)} | ${name} …)`,
  );
}

/** Whether an argument that is run for each element can tell them apart. A macro may read `_` too. */
export function usesElement(argument: Syntax): boolean {
  for (const node of reachedFrom(argument)) {
    if (node.kind === 'invoke' || (node.kind === 'variable' && node.name === '_')) return true;
  }
  return false;
}
