import { CONSTANTS } from '../../commands/basics.js';
import { builtInName } from '../../commands/table.js';
import { inserting } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { written } from '../../syntax/scanner.js';
import type { Syntax, Text } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { andMore } from '../findings.js';
import { isClassic, matchAfter, spanOf, textBefore } from '../spans.js';
import { describePart, type Spot } from '../trail.js';

// The backslash of an escape in a script, style or pattern starts an instruction instead.

const LONGEST_LINE = 200;
const END = '(?![\\p{L}\\p{N}_]|\\.\\p{L})';
const CODE_POINT = 'u[\\da-fA-F]{4}|x[\\da-fA-F]{2}(?!\\p{L})';
/** No word begins as `nfoo` and `tbar` do. */
const BEFORE_WORD =
  'n(?=[b-df-hj-np-tv-xz]\\p{Ll}{2})(?!pm|row|col)|t(?=[bcdfgjklmnpqv]\\p{Ll}{2})(?!mp|pl|ld|ls|cp|bl|bod)';
const BETWEEN_LETTERS = '(?<=[\\p{L}\\p{N}]\\\\)(?:n(?=\\p{L})(?!am|um|ext|ew|o|ick|av)|t(?=[bcdfgjklnqv]))';
/** Other letters are as likely to be variables. `one\ntwo` is told from `id\name` by a list of everyday names. */
const IN_STRING = `[nrt](?:${END}|(?=\\p{Lu}))|${BEFORE_WORD}|${BETWEEN_LETTERS}|[dswDSW](?=[+*{])|${CODE_POINT}`;
const IN_PATTERN = `[bdnrstwBDSW]${END}|[pP](?=\\{)|\\[\\]|\\{\\}|${CODE_POINT}`;
const IN_STYLE_STRING = `(?:[a-fA-F](?=[a-fA-F]{0,4}\\d)[\\da-fA-F]{1,5}|A)${END}`;

const sticky = (forms: string): RegExp => new RegExp(`\\\\(?:${forms})`, 'uy');
const ESCAPES = { string: sticky(IN_STRING), pattern: sticky(IN_PATTERN), style: sticky(IN_STYLE_STRING) };
const CONSTANT = sticky(`[nt]${END}`);
const ANY_ESCAPE = sticky(`${IN_STRING}|${IN_PATTERN}|${IN_STYLE_STRING}`);

function escapesOf({ state: { script, style }, attribute }: Spot): RegExp | undefined {
  if (attribute === 'pattern') return ESCAPES.pattern;
  if (style) return style.mode === '"' || style.mode === "'" ? ESCAPES.style : undefined;
  if (!script) return undefined;
  const { mode, held, expects } = script;
  if (mode === 'regex' || mode === 'class' || (held === '/' && expects !== 'operator')) return ESCAPES.pattern;
  return (mode === '"' || mode === "'" || mode === '`') && held !== '\\' ? ESCAPES.string : undefined;
}

/** Where no machine follows the output, the quotes on the line tell. */
function isInQuotes(node: Syntax): boolean {
  const before = /[^\n]*$/.exec(textBefore(node, LONGEST_LINE))?.[0] ?? '';
  return before.split('"').length % 2 === 0 && matchAfter(node, /[^\n"]{0,200}"/y) !== null;
}

function escapeAt({ source, start }: Span, pattern: RegExp | undefined): string | undefined {
  if (!pattern) return undefined;
  pattern.lastIndex = start;
  return pattern.exec(source.text)?.[0];
}

/** A short name may be a variable after all, unless it is one of classic's commands. */
const isCertain = (span: Span): boolean =>
  /\d/.test(written(span)) || (isClassic(span) && escapeAt(span, CONSTANT) !== undefined);

export function checkEscape(node: Syntax, context: Context): void {
  const isVariable = node.kind === 'variable';
  if (!(isVariable || node.kind === 'call') || !escapeAt(node, ANY_ESCAPE)) return;
  if (
    isVariable ? context.names.isBound(node.name) : !(CONSTANTS.has(node.command) || builtInName(node.command) === 'u')
  )
    return;
  const spot = context.spot();
  const isQuoted = context.dialect !== 'prose' && isInQuotes(node);
  const spelled = escapeAt(node, isQuoted ? ESCAPES.string : escapesOf(spot));
  if (!spelled) return;
  const reading = isVariable ? `the variable ${node.name}` : `the command ${node.command.names[0]}`;
  const span = spanOf(node, node.start, node.start + spelled.length);
  const orVariable = isVariable && !isCertain(span) ? `. For the variable write \\var ${node.name}` : '';
  const where = describePart(spot, context.language);
  context.findings.tally(`escapes ${spot.part}`, span, (spans) => ({
    code: 'escape-in-code',
    span,
    message: `${spelled} is read as ${reading}, and is not written as an escape${andMore(spans, 'escape', 'escapes', where)}`,
    hint: `To write the backslash, double it: \\${spelled}${orVariable}`,
    edits: spans.every(isCertain) ? spans.map(({ start }) => inserting(start, '\\')) : undefined,
  }));
}

/** A pair that only makes sense as JavaScript's own: a whole string or pattern, or in a path from a drive. */
const PASTED_PAIR = /\\\\(?:(?<=(["'])..)(?=\1)|(?<=[(,=] ?\/..)(?=\/[a-z]{0,4}[,.);])|(?<=["'][A-Z]:..)(?!\\))/g;

/** Pasted code loses one backslash of each pair. */
export function checkBackslashPairs(node: Text, context: Context): void {
  if (node.isRaw || !node.text.includes('\\')) return;
  const source = written(node);
  if (source.includes('\\<<<')) return;
  let [spot, from] = [context.spot(), 0];
  for (const { index } of source.matchAll(PASTED_PAIR)) {
    spot = context.spotAfter(spot, source.slice(from, index));
    from = index;
    if (!spot.state.script || !escapesOf(spot)) continue;
    const where = describePart(spot, context.language);
    const start = node.start + index;
    context.findings.tally(`pairs ${spot.part}`, spanOf(node, start, start + 2), (spans) => ({
      code: 'escape-in-code',
      span: spans[0],
      message: `these two backslashes write one, which escapes what follows${andMore(spans, 'pair', 'pairs', where)}`,
      hint: 'For two backslashes write four, or wrap the code in \\<<< … \\>>>',
    }));
  }
}
