// Eleventy reads a file's front matter itself, and gives a template language only the text after it.
import { existsSync } from 'node:fs';
import { resolve } from 'pathe';
import { type Diagnostic, errorAt } from '../diagnostics/diagnostic.js';
import { drawFrame } from '../diagnostics/frame.js';
import { Source } from '../diagnostics/source.js';
import { readSource } from '../disk/files.js';

/** Moves a diagnostic about `text`, a piece of `file`, to its place in the whole. */
export function inWholeFile(diagnostic: Diagnostic, file: string, text: string): Diagnostic {
  if (resolve(diagnostic.file) !== file || !existsSync(file)) return diagnostic;
  const whole = readSource(file);
  const offset = whole.text.lastIndexOf(text);
  if (offset <= 0) return diagnostic;
  const { lineStarts } = new Source(file, text);
  const start = offset + lineStarts[diagnostic.line - 1] + diagnostic.column - 1;
  const end = offset + lineStarts[diagnostic.endLine - 1] + diagnostic.endColumn - 1;
  const position = whole.positionOf(start);
  const { line: endLine, column: endColumn } = whole.positionOf(end);
  return { ...diagnostic, ...position, endLine, endColumn, frame: drawFrame(whole, position, end - start) };
}

/** The compiler would read it, but Eleventy would not, and `layout` or `permalink` would do nothing. */
export function refuseLateFrontMatter(text: string, file: string): void {
  const [head] = /^\\use modern[ \t]*\r?\n(?=---\r?\n[\w-]+:)/.exec(text) ?? [];
  if (!head) return;
  const span = { source: new Source(file, text), start: head.length, end: head.length + 3 };
  const hint = 'Move \\use modern below it, or set "edition" in the options.';
  throw errorAt('bad-data', span, 'Eleventy reads front matter only at the very start of a file', hint);
}
