// The page's state as the compiler takes it.
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.js';
import { Source } from '../../../compiler/diagnostics/source.js';
import type { CompileOptions } from '../../../compiler/options.js';
import type { Located, State } from '../messages.js';

export const optionsOf = ({ edition, format }: State): CompileOptions => ({
  edition,
  filename: `template.${format}.backslash`,
});

/** A diagnostic of `text` with offsets, as CodeMirror wants it. */
export function located(text: string, diagnostic: Diagnostic): Located {
  const { line, column, endLine, endColumn } = diagnostic;
  const { lineStarts } = new Source('', text);
  const offsetOf = (row: number, place = 1): number => Math.min(text.length, (lineStarts[row - 1] ?? 0) + place - 1);
  const from = offsetOf(line, column);
  return { ...diagnostic, from, to: Math.max(from, offsetOf(endLine, endColumn)) };
}
