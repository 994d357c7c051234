// Warnings where the rules make text of something that was more likely meant as code.
import type { Span } from '../../diagnostics/source.js';
import { type Arguments, nameOf, optionsOf } from '../arguments.js';
import { written } from '../scanner.js';
import type { Syntax } from '../tree.js';
import { reachedFrom } from '../walk.js';
import type { Modern } from './grammar.js';

const UNNAMED_OPTION =
  /:?[ \t]+(?:"[^"\n]*"(?![>\w])|-?\d+(?![\d.,]*[\p{L}%])|[\w.]+[ \t]+\|[ \t]+[a-z])|\([^()\n]*\)/uy;
const OTHER_OPTION = /[ \t]+\p{Ll}[\p{L}\d_]*(?=:[ \t]*(?:"|true\b|false\b))/uy;
const DATE_PATTERN = / +"[^"<>=\n]*[yMdHhE][^"<>=\n]*" +[\p{L}_\\"]/uy;
const PRODUCT = /[ \t]+\*[ \t]+[\p{L}\d_\\(]/uy;
const CALCULATION = /[ \t]+[-+*/][ \t]+(?:\d[\d.]*|\\[\p{L}_][\p{L}\d_.]*)\}/uy;

export const warnAsText = ({ compilation }: Modern, span: Span, why: string, hint: string): void =>
  compilation.warn('read-as-text', span, `${why}, so it is written as text`, hint);

function spanOfMatch({ scanner }: Modern, pattern: RegExp): Span | undefined {
  const found = scanner.peek(pattern);
  const end = scanner.position + (found?.length ?? 0);
  return found ? scanner.span(end - found.trimStart().length, end) : undefined;
}

/** After a call in text, which ends here. */
export function doubtAfterCall(reader: Modern, args: Arguments): void {
  const name = nameOf(args.callee);
  const free = optionsOf(args.callee)
    .filter((_, index) => !args.options[index])
    .map((option) => `${option.name}:`);
  const hasOwnText = args.written.length > 0 || free.length < args.options.length;
  const unnamed =
    args.piped && !hasOwnText && (free.length > 0 || reader.scanner.at('()')) && spanOfMatch(reader, UNNAMED_OPTION);
  if (unnamed) {
    const hint = free.length > 0 ? `An option needs its name: | ${name} ${free[0]} …` : `Write | ${name} alone.`;
    warnAsText(reader, unnamed, `${name} takes no argument here`, hint);
  }
  const other = free.length > 0 && spanOfMatch(reader, OTHER_OPTION);
  if (other) {
    const message = `\\${name} has no option ${written(other)}, so this is text`;
    reader.compilation.warn('unknown-option', other, message, `It has ${free.join(' ')}`);
  }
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

/** Whether an argument that is run for each element can tell them apart. A macro may read `_` too. */
export function usesElement(argument: Syntax): boolean {
  for (const node of reachedFrom(argument)) {
    if (node.kind === 'invoke' || (node.kind === 'variable' && node.name === '_')) return true;
  }
  return false;
}
