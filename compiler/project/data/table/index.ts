import { type Fields, fieldsFor, givenTwice, setField, toNumber } from '../../../data/values.js';
import { errorAt } from '../../../diagnostics/diagnostic.js';
import type { Source } from '../../../diagnostics/source.js';
import type { ParseOptions } from '../formats.js';
import { doubtsAbout } from './doubts.js';
import { decimalMarks, digitsIn } from './numbers.js';
import { type Row, readRows, spanOf, widthOf } from './rows.js';

/** Data frames and cross tables are saved with no heading over their row labels. */
const UNNAMED_FIRST = 'column1';
/** How a spreadsheet is told to keep `01234` a text. */
const TEXT_FORMULA = /^="([^"]*)"$/;
const TRUTH = /^(?:true|false)$/i;

/** The name of each column, which is empty for one that has neither a heading nor any value. */
function readHeadings(source: Source, header: Row): string[] {
  const names = header.cells.slice(0, widthOf(header)).map((cell) => cell.trim().replace(/\s+/g, ' '));
  names[0] ||= UNNAMED_FIRST;
  const seen = new Set<string>();
  for (const [column, name] of names.entries()) {
    if (name && seen.has(name)) throw givenTwice(name, spanOf(source, header, column));
    seen.add(name);
  }
  return names;
}

/** Refuses a value that has no heading, which would be lost, and which shows that the row is split wrongly. */
function checkShape(source: Source, [header, ...rows]: Row[], names: string[]): void {
  const strayIn = ({ cells }: Row): number => cells.findIndex((cell, column) => cell && !names[column]);
  const stray = rows.find((row) => strayIn(row) >= 0);
  if (stray && names.length === 1 && rows.filter((row) => widthOf(row) > 1).length > rows.length / 2) {
    const message = `this looks like a title above the headings: it has 1 cell, and line ${stray.line} has ${widthOf(stray)}`;
    const hint = 'Remove the lines above the headings. If this is the only heading, put the cells in quotes.';
    throw errorAt('bad-data', spanOf(source, header), message, hint);
  }
  if (stray) {
    const column = strayIn(stray);
    const message = `column ${column + 1} has this value, but no heading in line ${header.line}`;
    const hint = 'The first row names the columns. Put quotes around a cell that holds the separator.';
    throw errorAt('bad-data', spanOf(source, stray, column), message, hint);
  }
}

/** Reads CSV or TSV as spreadsheets save it: a record for each row, named by the first. */
export function parseTable(source: Source, usualSeparator: string, options: ParseOptions): Fields[] {
  const { rows: all, separator } = readRows(source, usualSeparator);
  if (all.length === 0) throw errorAt('bad-data', { source, start: 0, end: 0 }, 'the table has no row of headings');
  const names = readHeadings(source, all[0]);
  checkShape(source, all, names);
  for (const doubt of doubtsAbout(source, all, names)) options.onWarning?.(doubt);

  const rows = all.slice(1);
  const marks = decimalMarks(source, rows, names.length, { separator, given: options.dataDecimal });
  // As a text, FALSE would pass a test.
  const holdsTruths = names.map((_, column) => rows.every(({ cells }) => !cells[column] || TRUTH.test(cells[column])));

  function cellValue(row: Row, column: number): unknown {
    const cell = row.cells[column];
    if (!cell) return undefined;
    if (holdsTruths[column]) return cell.toLowerCase() === 'true';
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
