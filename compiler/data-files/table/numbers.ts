import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { DECIMAL_MARKS, type DecimalMark } from '../options.js';
import { type Row, spanOf } from './rows.js';

/** No leading zero or plus, which a postcode or telephone number would lose. */
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** As programs write small and large numbers. Without its sign, `12E3` is more often a code. */
const SCIENTIFIC = /^-?\d(?:[.,]\d+)?e[+-]\d{2,3}$/i;
/** `1,2` may be two numbers, where commas also part the cells. */
const SHORT_PAIR = /^\d{1,2},\d$/;
/** An IP address may look like a number with points between its thousands. */
const ADDRESS = /^\d+(?:\.\d+){3}$/;

/** Plain spaces part thousands only before a fraction, since they also part telephone numbers. */
const numberPattern = (mark: string, other: string): RegExp =>
  new RegExp(
    `^[-\u2212]?(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:([${other}'\u2019\u00a0\u202f\u2009])\\d{3}(?:\\1\\d{3})*|(?: \\d{3})+(?=[${mark}])))(?:[${mark}]\\d+)?$`,
  );

const NUMBERS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };

const fits = (cell: string, mark: DecimalMark): boolean => NUMBERS[mark].test(cell) && !ADDRESS.test(cell);

/** A cell as a plain decimal, if it is a number. `mark` is that of its column, if that holds numbers. */
export function digitsIn(cell: string, mark: DecimalMark | undefined): string | undefined {
  if (SCIENTIFIC.test(cell)) return cell.replace(',', '.');
  if (!mark) return PLAIN_DECIMAL.test(cell) ? cell : undefined;
  if (!fits(cell, mark)) return undefined;
  const signed = cell.replace('\u2212', '-');
  return mark === 'point' ? signed.replace(/[^\d.-]/g, '') : signed.replace(/[^\d,-]/g, '').replace(',', '.');
}

/** The first row of a column that proves each mark, and the first that reads either way. */
type Evidence = Partial<Record<DecimalMark | 'either', Row>>;

/** Undefined unless each cell with a digit is a number: `1,2` beside `3,4,5` is a list. */
function examine(rows: readonly Row[], column: number): Evidence | undefined {
  const evidence: Evidence = {};
  for (const row of rows) {
    const cell = row.cells[column] ?? '';
    if (!/\d/.test(cell) || SCIENTIFIC.test(cell)) continue;
    const marks = DECIMAL_MARKS.filter((mark) => fits(cell, mark));
    if (marks.length === 0) return undefined;
    // Versions and telephone numbers look like 1.234.567, which therefore proves nothing.
    if (marks.length === 1 && !/^[\d.]+\.\d+\.\d+$/.test(cell)) evidence[marks[0]] ??= row;
    else if (marks.length === 2 && /[.,]/.test(cell)) evidence.either ??= row;
  }
  return evidence;
}

const HINT = 'Say which mark stands before a fraction: --data-decimal point or comma, or the setting "dataDecimal".';

/** For each column of numbers, the mark before its fractions. A guess would be wrong by a factor of a thousand. */
export function decimalMarks(
  source: Source,
  rows: readonly Row[],
  width: number,
  { separator, given }: { separator: string; given?: DecimalMark },
): (DecimalMark | undefined)[] {
  const columns = Array.from({ length: width }, (_, column) => examine(rows, column));
  const [hasPoint, hasComma] = DECIMAL_MARKS.map((mark) => columns.some((evidence) => evidence?.[mark]));
  return columns.map((evidence, column) => {
    if (!evidence) return undefined;
    if (given) return given;
    const { point, comma, either } = evidence;
    const refuse = (row: Row, reason: string): Error =>
      errorAt('bad-data', spanOf(source, row, column), `${row.cells[column]} ${reason}`, HINT);
    if (point && comma) {
      const [first, second] = point.line < comma.line ? [point, comma] : [comma, point];
      throw refuse(second, `has another decimal mark than ${first.cells[column]} in line ${first.line}`);
    }
    const cells = rows.map((row) => row.cells[column] ?? '');
    if (comma && separator === ',' && cells.every((cell) => !/\d,/.test(cell) || SHORT_PAIR.test(cell))) {
      throw refuse(comma, `is ambiguous: it may be ${digitsIn(comma.cells[column], 'comma')} or a list of two numbers`);
    }
    if (point || comma) return point ? 'point' : 'comma';
    // Spreadsheets save semicolons where the comma is the decimal mark.
    if (hasComma && !hasPoint && separator === ';') return 'comma';
    if (!either || (hasPoint && !hasComma)) return 'point';
    const withComma = rows[cells.findIndex((cell) => /\d,\d/.test(cell))];
    if (!withComma && !hasComma && separator !== ';') return 'point';
    const row = withComma ?? either;
    const [asPoint, asComma] = DECIMAL_MARKS.map((mark) => digitsIn(row.cells[column], mark));
    throw refuse(row, `is ambiguous: it may be ${asPoint} or ${asComma}`);
  });
}
