// Between the compiler's offsets and the protocol's positions. Both count UTF-16 units.
import type { Location, Position, Range, TextEdit } from 'vscode-languageserver';
import type { Edit } from '../diagnostics/edits.js';
import type { Source, Span } from '../diagnostics/source.js';
import type { Texts } from './texts.js';

export class Ranges {
  constructor(private readonly texts: Texts) {}

  /** The compiler leaves out a byte-order mark, which an editor may count as a character. */
  #shift(path: string, line: number): number {
    return line === 0 && this.texts.open.get(path)?.text.startsWith('\ufeff') ? 1 : 0;
  }

  /** From a line and column that count from 1. */
  at(path: string, line: number, column: number): Position {
    return { line: line - 1, character: column - 1 + this.#shift(path, line - 1) };
  }

  positionOf(source: Source, offset: number): Position {
    const { line, column } = source.positionOf(offset);
    return this.at(source.path, line, column);
  }

  /** A position past the end of its line, or of the file, stands for that end. */
  offsetOf(source: Source, { line, character }: Position): number {
    const start = source.lineStarts[line];
    if (start === undefined) return source.text.length;
    return start + Math.max(0, Math.min(character - this.#shift(source.path, line), source.lineText(line + 1).length));
  }

  rangeOf({ source, start, end }: Span): Range {
    return { start: this.positionOf(source, start), end: this.positionOf(source, end) };
  }

  locationOf(span: Span): Location {
    return { uri: this.texts.uriOf(span.source.path), range: this.rangeOf(span) };
  }

  editOf(source: Source, { start, end, text }: Edit): TextEdit {
    return { range: this.rangeOf({ source, start, end }), newText: text };
  }
}
