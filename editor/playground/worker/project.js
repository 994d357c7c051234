// The page's state as the compiler takes it.
import { Source } from '../../../lib/compiler/diagnostics/source.js';

export const optionsOf = ({ edition, format }) => ({ edition, filename: `template.${format}.backslash` });

/** A diagnostic of `text` with offsets, as CodeMirror wants it. */
export function located(text, { line, column, endLine, endColumn, ...diagnostic }) {
  const { lineStarts } = new Source('', text);
  const offsetOf = (row, place) => Math.min(text.length, (lineStarts[row - 1] ?? 0) + (place ?? 1) - 1);
  const from = offsetOf(line, column);
  return { ...diagnostic, line, column, from, to: Math.max(from, offsetOf(endLine, endColumn)) };
}
