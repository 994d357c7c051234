import { builtInName } from '../../commands/table.js';
import { replacing } from '../../diagnostics/edits.js';
import { type Call, type Index, literalOf } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { quoted } from '../spans.js';

/** Marks that a regular expression does not take as themselves, with none of the syntax that shows one was meant. */
function isMeantAsText(pattern: string): boolean {
  if (/[\\[(*+?{]/.test(pattern)) return false;
  if (pattern.includes('|'))
    return pattern.split('|').some((choice, _, all) => !choice || all.every((other) => !other.trim()));
  return pattern.includes('.') || /^\s*[$^]+\s*$/.test(pattern);
}

export function checkSplit({ command, args: [given] }: Call, context: Context): void {
  if (builtInName(command) !== 'split') return;
  const argument = context.names.originOf(given);
  const pattern = literalOf(argument)?.value;
  if (typeof pattern !== 'string' || !isMeantAsText(pattern)) return;
  const meaning = pattern.includes('|')
    ? '| means "or"'
    : pattern.includes('.')
      ? '. matches any character'
      : '^ and $ match no character';
  const rewrite = JSON.stringify(pattern.replace(/[.|$^]/g, '\\$&'));
  context.findings.add({
    code: 'split-pattern',
    span: argument,
    message: `split takes a regular expression, in which ${meaning}`,
    hint: `To split at the text itself, write ${rewrite}`,
    edits: argument === given ? [replacing(argument, rewrite)] : undefined,
  });
}

const FROM_THE_END: Readonly<Record<string, string>> = {
  take: 'For the last elements, use | takeLast 2',
  takeLast: 'For the first elements, use | take 2',
  drop: 'To leave out the last elements, use | reverse | drop 2 | reverse',
  slice: 'For the last elements, use | takeLast 2; to leave them out, | reverse | drop 2 | reverse',
  truncate: 'Give the length to keep: | truncate 2',
  '.': 'For the last element, use | last',
};

export function checkCounts(node: Call | Index, { findings }: Context): void {
  const name = node.kind === 'index' ? '.' : builtInName(node.command);
  if (!name || !Object.hasOwn(FROM_THE_END, name)) return;
  const counts = node.kind === 'index' ? [node.key] : node.args.slice(0, -1);
  const count = counts.find(
    (argument) => argument.kind === 'literal' && typeof argument.value === 'number' && argument.value < 0,
  );
  if (!count) return;
  const effect = name === '.' ? 'finds nothing' : 'is taken as 0';
  findings.add({
    code: 'negative-count',
    span: count,
    message: `${quoted(count)} does not count from the end: it ${effect}`,
    hint: FROM_THE_END[name].replaceAll('2', quoted(count).slice(1)),
  });
}
