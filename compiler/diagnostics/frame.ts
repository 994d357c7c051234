import type { Position, Source } from './source.js';

const WIDTH = 100;
const TAB = '  ';

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** Control characters would act on the terminal. */
const printable = (text: string): string => text.replaceAll('\t', TAB).replace(/\p{Cc}/gu, '·');

const cells = (text: string): number => [...printable(text).replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;

/** The line at `position` and the one before it, with carets under `length` characters. Long lines are cut around them. */
export function drawFrame(source: Source, { line, column }: Position, length = 1): string {
  const from = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  const gutter = String(line).length;
  const row = (number: number): string => {
    const text = source.lineText(number);
    const shown = `${from > 0 && text ? '…' : ''}${text.slice(from, from + WIDTH)}${text.length > from + WIDTH ? '…' : ''}`;
    return `${String(number).padStart(gutter)} | ${printable(shown)}`.trimEnd();
  };
  const text = source.lineText(line);
  const indent = cells(text.slice(from, column - 1)) + (from > 0 ? 1 : 0);
  const marked = cells(text.slice(column - 1, Math.min(column - 1 + length, from + WIDTH)));
  const carets = `${' '.repeat(gutter)} | ${' '.repeat(indent)}${'^'.repeat(Math.max(marked, 1))}`;
  return [...(line > 1 ? [row(line - 1)] : []), row(line), carets].join('\n');
}
