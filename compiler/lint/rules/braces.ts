import { type Edit, inserting, replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { formatOf } from '../../files/format.js';
import { written } from '../../syntax/scanner.js';
import type { Group, Syntax } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { andMore, type Summary } from '../findings.js';
import { lastPiece, matchAfter, spanOf, textBefore } from '../spans.js';
import { type Dialect, describePart } from '../trail.js';

/** As in `\\section{\title}`, which is to write `\section{…}`. */
const isTexArgument = (group: Group): boolean =>
  /\\\\[a-z]{2,}\*?$/.test(textBefore(group, 40)) && !/^\{\\[lr]brace/.test(written(group));

const isText = ({ kind }: Syntax): boolean => kind === 'text';

/** `\name{}`, `\name{.}css` and `\a {|} \b` end a name, or keep a bar from being a pipe. */
function endsName(group: Group, previous: Syntax | undefined, isCode: boolean): boolean {
  if (!previous || previous.kind === 'text') return false;
  const name = lastPiece(previous);
  if (name.kind === 'group') return false;
  if (isCode) return name.end === group.start && group.end - group.start <= 3;
  return group.body.every(isText) && (name.end === group.start || /^\{[^\p{L}\p{N}]{0,3}\}$/u.test(written(group)));
}

const isDoubled = ({ source: { text }, start, end, body }: Group): boolean =>
  body.length === 1 && body[0].kind === 'group' && text[start + 1] === '{' && text[end - 2] === '}';

/** Outside code, a group that begins with an instruction, or with prose around one, is usually meant as a group. */
function looksLiteral({ body }: Group, isProse: boolean, dialect: Dialect): boolean {
  const [first, second] = body;
  if (body.every(isText)) return true;
  if (first.kind === 'text') return !isProse || /^(?:\s*(?:"[^"\n]*"|'[^'\n]*')\s*|\s+\w+):/.test(first.text);
  if (isProse) return false;
  const last = body[body.length - 1];
  const isBlock = first.kind !== 'variable' && last.kind === 'text' && /\n[ \t]*$/.test(last.text);
  return dialect === 'yaml' ? second.kind === 'text' && /^[:,] /.test(second.text) : isBlock && dialect === 'source';
}

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** One raw block if the groups have no instruction in or between them, and otherwise a command for each brace. */
function keepingBraces(groups: readonly Span[]): Edit[] {
  const [first] = groups;
  const whole = spanOf(
    first,
    first.start,
    groups.reduce((end, group) => Math.max(end, group.end), 0),
  );
  const text = written(whole);
  if (!text.includes('\\') && isBalanced(text) && groups.every(({ start }) => start >= first.start)) {
    const space = matchAfter(whole, /\s*/y)?.[0] ?? '';
    // A bar after a raw block would be a pipe.
    if (first.source.text[whole.end + space.length] !== '|') {
      return [inserting(whole.start, '\\<<<'), inserting(whole.end + space.length, '\\>>>')];
    }
  }
  return groups.flatMap((group) => [
    replacing(spanOf(group, group.start, group.start + 1), '{\\lbrace}'),
    replacing(spanOf(group, group.end - 1, group.end), '{\\rbrace}'),
  ]);
}

/** For a group that is no argument or body. */
export function checkBraces(group: Group, previous: Syntax | undefined, context: Context): void {
  const { source, start, end, body } = group;
  const { text } = source;
  if (text[start] !== '{' || text[end - 1] !== '}') return;
  const isPlaceholder = isDoubled(group);
  const isLiteral = isPlaceholder || (context.language === 'plain' && isTexArgument(group));
  if (!isLiteral && !(body.length > 0 ? body.some(isText) : end - start === 2)) return;

  const { findings, language } = context;
  const spot = context.spot();
  const { at, script, style } = spot.state;
  const isCode = Boolean(script ?? style) || formatOf(source.name) === 'braced';
  const isProse = language !== 'plain' && at !== 'value' && !spot.isPreformatted;
  if (endsName(group, previous, isCode) || !(isCode || isLiteral || looksLiteral(group, isProse, context.dialect)))
    return;
  const isCertain = isCode || isLiteral || (!isProse && body[0]?.kind !== 'variable');
  const summary: Summary = (groups) => ({
    code: 'braces-dropped',
    span: spanOf(group, start, start + 1),
    message: `these braces make a group, and are not written${andMore(groups, 'pair', 'pairs', describePart(spot, language))}`,
    edits: isCertain ? keepingBraces(groups) : undefined,
  });
  for (const pair of isPlaceholder ? [group, body[0]] : [group]) findings.tally(`braces ${spot.part}`, pair, summary);
}
