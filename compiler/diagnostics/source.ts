export interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units as editors count. */
  readonly column: number;
}

export type Edition = 'classic' | 'modern';

/** The text of one file. */
export class Source {
  /** Settled before the file is read. */
  edition: Edition = 'classic';
  #lineStarts: number[] | undefined;

  constructor(
    /** Where it was read from, as compile errors name it. */
    readonly path: string,
    readonly text: string,
    /** Its path from the include root, as compiled modules and their errors name it. */
    readonly name: string = path,
  ) {}

  get lineStarts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (const end of this.text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(end.index + end[0].length);
    }
    return this.#lineStarts;
  }

  positionOf(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** Without its line break; empty past the end. */
  lineText(line: number): string {
    const starts = this.lineStarts;
    return line > starts.length ? '' : this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n?$/, '');
  }
}

export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A string literal that is read as a template. Everything in it is reported at the literal. */
export class NestedSource extends Source {
  constructor(
    text: string,
    readonly literal: Span,
  ) {
    super(literal.source.path, text, literal.source.name);
  }

  override positionOf(): Position {
    return this.literal.source.positionOf(this.literal.start);
  }

  override lineText(line: number): string {
    return this.literal.source.lineText(line);
  }
}
