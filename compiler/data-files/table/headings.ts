import { givenTwice } from '../../data/values.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { type Row, spanOf, widthOf } from './rows.js';

const hasDigit = ({ cells }: Row): boolean => cells.some((cell) => /\d/.test(cell));

/** The name of a column that has values and no heading, as data frames save their row labels. */
export const standInName = (column: number): string => `column${column + 1}`;

function refuseTitle(source: Source, header: Row, rows: readonly Row[]): void {
  const width = widthOf(header);
  const wider = rows.filter((row) => widthOf(row) > width);
  const isMostlyWider = wider.length > rows.length / 2;
  if (!isMostlyWider || (width > 1 && hasDigit(wider[0]))) return;
  if (width === 1 && wider.every(({ cells }) => /^-?[\d.]+,\d+$/.test(cells.join()))) {
    const message = 'this may be one number with a decimal comma, or two cells under one heading';
    throw errorAt('bad-data', spanOf(source, wider[0]), message, 'For numbers, end each line with a semicolon.');
  }
  const message = `this looks like a title above the headings, since line ${wider[0].line} has more cells`;
  const hint = 'Remove the lines above the headings. If these are the headings, put quotes around the cells below.';
  throw errorAt('bad-data', spanOf(source, header), message, hint);
}

/** The name of each column, which is empty for one that has neither a heading nor any value. */
export function readHeadings(source: Source, header: Row, rows: readonly Row[]): string[] {
  refuseTitle(source, header, rows);
  const names = header.cells.map((cell) => cell.trim().replace(/\s+/g, ' '));
  for (const row of rows) {
    for (const [column, cell] of row.cells.entries()) {
      if (!cell || names[column]) continue;
      // Past the headings, the row is split wrongly. In a first row of words, there are two rows of headings.
      if (column >= names.length || (column > 0 && row === rows[0] && !hasDigit(row) && rows.some(hasDigit))) {
        const message = `column ${column + 1} has this value, but no heading in line ${header.line}`;
        const hint = 'The first row alone names the columns. Put quotes around a cell that holds the separator.';
        throw errorAt('bad-data', spanOf(source, row, column), message, hint);
      }
      names[column] = standInName(column);
    }
  }
  const seen = new Set<string>();
  for (const [column, name] of names.entries()) {
    if (name && seen.has(name)) throw givenTwice(name, spanOf(source, header, column));
    seen.add(name);
  }
  return names.slice(0, names.findLastIndex(Boolean) + 1);
}
