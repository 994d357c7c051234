import { type Fields, fieldsFor, setField, toNumber } from '../../data/values.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import type { ParseOptions } from '../options.js';
import { doubtsAbout } from './doubts.js';
import { readHeadings } from './headings.js';
import { decimalMarks, digitsIn } from './numbers.js';
import { type Row, readRows, spanOf } from './rows.js';

/** How a spreadsheet is told to keep `01234` a text. */
const TEXT_FORMULA = /^="([^"]*)"$/;
const TRUTH = /^(?:true|false)$/i;
/** What a failed download or a wrong export leaves. */
const OTHER_FORMAT = /^\s*(?:(<[!?]|<html|<table)|\[?\s*\{\s*"[^"]*"\s*:)/i;

/** Whether a column's TRUE and FALSE are no words. As a text, FALSE would pass a test. */
function areTruths(rows: readonly Row[], column: number): boolean {
  const kinds = new Set<string>();
  for (const { cells } of rows)
    if (cells[column]) kinds.add(TRUTH.test(cells[column]) ? cells[column].toLowerCase() : '');
  return !kinds.has('') || kinds.size === 3;
}

/** Reads CSV or TSV as spreadsheets save it: a record for each row, named by the first. */
export function parseTable(source: Source, usualSeparator: string, options: ParseOptions): Fields[] {
  const refuse = (message: string): Error =>
    errorAt('bad-data', { source, start: 0, end: 0 }, message, 'Check the export or download that made it.');
  const other = OTHER_FORMAT.exec(source.text);
  if (other) throw refuse(`this is ${other[1] ? 'HTML or XML' : 'JSON'}, not a table`);
  const { rows: all, separator } = readRows(source, usualSeparator);
  const [header, ...rows] = all;
  if (!header) throw refuse('the table has no row of headings');
  const names = readHeadings(source, header, rows);
  for (const doubt of doubtsAbout(source, all, names)) options.onWarning?.(doubt);

  const marks = decimalMarks(source, rows, names.length, { separator, given: options.dataDecimal });
  const holdsTruths = names.map((_, column) => areTruths(rows, column));

  function cellValue(row: Row, column: number): unknown {
    const cell = row.cells[column];
    if (!cell) return undefined;
    if (holdsTruths[column] && TRUTH.test(cell)) return cell.toLowerCase() === 'true';
    const digits = digitsIn(cell, marks[column]);
    return digits ? toNumber(digits, () => spanOf(source, row, column)) : (TEXT_FORMULA.exec(cell)?.[1] ?? cell);
  }

  const needsMap = fieldsFor(names) instanceof Map;
  return rows.map((row) => {
    const record = needsMap ? new Map() : {};
    // An empty cell keeps its key, so that in a loop its name does not reach an outer variable.
    for (const [column, name] of names.entries()) if (name) setField(record, name, cellValue(row, column));
    return record;
  });
}
