import { CsvError, type Options, parse } from 'csv-parse/sync';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source, Span } from '../../diagnostics/source.js';

export interface Row {
  readonly cells: readonly string[];
  /** Where it starts, from 1. */
  readonly line: number;
}

/** In the order of preference: a heading is likelier to hold a comma than a tab. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** Excel's way to name the separator, on a line of its own. */
const DECLARATION = /^"?sep=(.)"?[,;\t]*(?=\n)/i;
const SAMPLE_ROWS = 20;
const QUOTE_HINT = 'Put the whole cell in quotes, and double each quote inside it: "a 5"" nail"';

const OPTIONS: Options = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
};

/** A row, or one of its cells. */
export function spanOf(source: Source, { line, cells }: Row, column?: number): Span {
  const start = source.lineStarts[line - 1];
  if (column === undefined) return { source, start, end: start + source.lineText(line).length };
  let at = start;
  for (const [index, cell] of cells.slice(0, column + 1).entries()) {
    const [firstPart] = cell.split(/["\n]/);
    at = Math.max(source.text.indexOf(firstPart, at), at) + (index < column ? cell.length + 1 : 0);
  }
  return { source, start: at, end: at + cells[column].length };
}

/** The number of cells up to the last that is not empty. */
export const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

interface Split {
  /** Those that are not empty, up to any failure. */
  readonly rows: Row[];
  readonly failure?: { readonly code: string; readonly line: number };
}

function split(text: string, options: Options): Split {
  const rows: Row[] = [];
  let lastLine = 0;
  const take = (cells: string[], { lines }: { lines: number }): null => {
    const breaks = lines === lastLine + 1 ? 0 : cells.join('').split('\n').length - 1;
    if (cells.some(Boolean)) rows.push({ cells, line: lines - breaks });
    lastLine = lines;
    return null;
  };
  try {
    parse(text, { ...OPTIONS, ...options, on_record: take });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Many programs write tabs between cells that they never quote, whatever is in them.
    if (options.delimiter === '\t' && options.quote !== false) return split(text, { ...options, quote: false });
    const line = text.split('\n').findIndex((content, index) => index >= lastLine && content.trim()) + 1;
    return { rows, failure: { code: error.code, line } };
  }
}

/** The separator that gives the most rows one width; above all, one that splits the first row. */
function detectSeparator(text: string, usual: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const widths = split(text, { delimiter, to: SAMPLE_ROWS }).rows.map(({ cells }) => cells.length);
    const share = (width: number): number => widths.filter((other) => other === width).length / widths.length;
    if (widths[0] > 1) return 1 + share(widths[0]);
    // A title above the headings is the likely cause, unless few rows are split.
    const best = Math.max(0, ...widths.filter((width) => width > 1).map(share));
    return best > 0.5 && (usual === ',' || delimiter === usual) ? best : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : usual;
}

/** The rows that are not empty. `usual` is the separator that the file's extension promises. */
export function readRows(source: Source, usual: string): { rows: Row[]; separator: string } {
  const whole = source.text.replace(/\r\n?/g, '\n');
  const [declaration = '', declared] = DECLARATION.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const separator = declared ?? detectSeparator(text, usual);
  const { rows, failure } = split(text, { delimiter: separator });
  if (!failure) return { rows, separator };
  const cause = failure.code === 'CSV_QUOTE_NOT_CLOSED' ? 'is never closed' : 'ends before its cell does';
  const span = spanOf(source, { line: failure.line, cells: [] });
  throw errorAt('bad-data', span, `a quoted text in this row ${cause}`, QUOTE_HINT);
}
