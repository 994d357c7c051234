import { builtInName } from '../../commands/table.js';
import { replacing } from '../../diagnostics/edits.js';
import { written } from '../../syntax/scanner.js';
import { type Call, literalOf } from '../../syntax/tree.js';
import type { Context } from '../context.js';

/** A run of letters that other libraries read differently. */
interface Slip {
  readonly run: RegExp;
  /** What the rest of the pattern must have, and must lack, for it to be one. */
  readonly beside?: RegExp;
  readonly without?: RegExp;
  readonly meaning: string;
  readonly rewrite: (run: string) => string;
}

const lower = (run: string): string => run.toLowerCase();
const upper = (run: string): string => run.toUpperCase();

const SLIPS: readonly Slip[] = [
  { run: /Y+/g, without: /w/, meaning: 'the year that the week belongs to', rewrite: lower },
  {
    run: /(?<!D)DD?(?!D)/g,
    beside: /[MLm]|^[^yuY]*DD[^yuY]*$/,
    without: /d/,
    meaning: 'the day of the year',
    rewrite: lower,
  },
  { run: /(?<=[Hhk][:.]?)MM(?!M)/g, meaning: 'the month', rewrite: lower },
  {
    run: /(?<=[yYudD][-/. ]?)mm?(?![:m])|(?<![:m]|[Hhk]\.?)mm?(?=[-/. ]?[yYudD])/g,
    without: /M/,
    meaning: 'the minute',
    rewrite: upper,
  },
  { run: /(?<=[mM]:?)SS(?!S)/g, without: /s/, meaning: 'a fraction of the second', rewrite: lower },
  { run: /hh/g, without: /[aAB]/, meaning: 'the hour from 1 to 12', rewrite: upper },
  { run: /(?<!A)A(?!A)/g, beside: /h/, meaning: 'the millisecond of the day', rewrite: lower },
];

const STRFTIME: Readonly<Record<string, string>> = {
  Y: 'yyyy',
  y: 'yy',
  m: 'MM',
  d: 'dd',
  e: 'd',
  H: 'HH',
  M: 'mm',
  S: 'ss',
  B: 'MMMM',
  A: 'EEEE',
  a: 'EEE',
  F: 'yyyy-MM-dd',
};

function judge(pattern: string): { readonly message: string; readonly rewrite?: string } | undefined {
  // Quoted text is blanked, so that positions stay.
  const letters = pattern.replace(/'[^']*'/g, (text) => '"'.repeat(text.length));
  if (/%[a-z]/i.test(letters)) {
    const rewrite = pattern.replace(/%([a-z])/gi, (code, letter: string) => STRFTIME[letter] ?? code);
    const message = "a date pattern has no % codes: the sign is written, and the letter is read as in Java's patterns";
    return { message, rewrite: /%/.test(rewrite) || letters !== pattern ? undefined : rewrite };
  }
  const meanings = new Set<string>();
  let rewrite = pattern;
  for (const slip of SLIPS) {
    if (slip.beside?.test(letters) === false || slip.without?.test(letters.replace(/[Hh]:MM/, ''))) continue;
    for (const { 0: run, index } of letters.matchAll(slip.run)) {
      meanings.add(`${run} is ${slip.meaning}`);
      rewrite = rewrite.slice(0, index) + slip.rewrite(run) + rewrite.slice(index + run.length);
    }
  }
  return meanings.size > 0 ? { message: `in a date pattern, ${[...meanings].join(', and ')}`, rewrite } : undefined;
}

const LONGEST_PATTERN = 200;

export function checkDatePattern({ command, args: [given] }: Call, context: Context): void {
  if (builtInName(command) !== 'date') return;
  const argument = context.names.originOf(given);
  const pattern = literalOf(argument)?.value;
  const verdict = typeof pattern === 'string' && pattern.length <= LONGEST_PATTERN && judge(pattern);
  if (!verdict) return;
  const { message, rewrite } = verdict;
  // A clock of twelve hours may be meant, and a variable may have other uses.
  const isCertain = rewrite && argument === given && !message.includes('hh is') && written(argument).includes(pattern);
  const rewritten = isCertain && written(argument).replace(pattern, () => rewrite);
  context.findings.add({
    code: 'date-pattern',
    span: argument,
    message,
    hint: rewrite && `Write "${rewrite}"`,
    edits: rewritten ? [replacing(argument, rewritten)] : undefined,
  });
}
