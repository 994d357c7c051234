import { type Diagnostic, warningAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { standInName } from './headings.js';
import { digitsIn } from './numbers.js';
import { type Row, spanOf } from './rows.js';

const SEEMS_A_VALUE = /^(?:-?\d+[.,]\d+|\S+@\S+\.\w+)$/;
const DATE = /^\d{4}-\d\d-\d\d/;
const NO_VALUE = /^(?:n\.?\/?a\.?|nan|null|none|unknown|tb[acd]|[-–—?]+|#.+)$/i;
const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|totaal|合計):?$/i;
/** `(7.25)`, `7.25-`, `$7.25`, `7,25 €`, `.25` and full-width digits. */
const DRESSED_NUMBER =
  /^(?:-?\.\d+|\([\d.,]+\)|[\d.,]+-|-?\p{Sc}\s?-?[\d.,]+|-?[\d.,]+\s?\p{Sc}|-?[０-９][０-９．，]*)$/u;

const isNumber = (cell = ''): boolean => !!(digitsIn(cell, 'point') ?? digitsIn(cell, 'comma'));

/** Whether a heading is of one kind with the cell under it. */
const seemsAValue = (name: string, below = ''): boolean =>
  SEEMS_A_VALUE.test(name) || (DATE.test(name) && DATE.test(below)) || (/^\d+$/.test(name) && below === `${+name + 1}`);

/** Warnings about a table that can be read, but was probably meant otherwise. Each kind is told once. */
export function doubtsAbout(source: Source, [header, ...rows]: readonly Row[], names: readonly string[]): Diagnostic[] {
  const doubts: Diagnostic[] = [];
  function doubt(row: Row, column: number | undefined, message: string, hint: string): void {
    doubts.push(warningAt('doubtful-data', spanOf(source, row, column), message, hint));
  }
  const holdsNumbers = names.map((_, column) => rows.some(({ cells }) => isNumber(cells[column])));

  const [first] = rows;

  const value = names.findIndex((name, column) => seemsAValue(name, first?.cells[column]));
  if (value >= 0) {
    const message = `${names[value]} looks like a value, but the first row is read as the headings`;
    doubt(header, value, message, 'Add a row of headings above.');
  }

  const short = rows.find(({ cells }) => cells.length < names.length);
  if (short) {
    const message = `this row has cells for ${short.cells.length} of the ${names.length} headings, so the rest are nil`;
    doubt(short, undefined, message, 'Remove it if it is a note. Otherwise give it all of its separators.');
  }

  const repeat = rows.find(({ cells }) => names.length > 1 && header.cells.every((name, at) => cells[at] === name));
  if (repeat) doubt(repeat, undefined, 'this row repeats the headings, and is read as a record', 'Remove it.');

  const overNumbers = first?.cells.filter((_, column) => holdsNumbers[column]) ?? [];
  if (overNumbers.some((cell) => cell && !NO_VALUE.test(cell)) && !first.cells.some((cell) => /\p{Nd}/u.test(cell))) {
    const message = 'this row has words where the others have numbers, like headings or units, and is read as a record';
    doubt(first, undefined, message, 'Leave one row of headings, with no title above it and no units below.');
  }

  const unnamed = names.findIndex((name, column) => column > 0 && name && !header.cells[column]);
  if (unnamed >= 0) {
    const message = `column ${unnamed + 1} has values but no heading, so it is called ${standInName(unnamed)}`;
    doubt(header, undefined, message, 'Give it a heading.');
  }

  const [inner] = (names.length === 1 && /[,;\t]/.exec(header.cells[0])) || [];
  if (inner && rows.every(({ cells }) => cells[0].includes(inner))) {
    const hint = 'Split the column in the spreadsheet, and save it again.';
    doubt(header, undefined, 'each row is one quoted cell, so the table has one column', hint);
  }

  const last = rows[rows.length - 1];
  const [label = '', ...sums] = last?.cells.filter(Boolean) ?? [];
  if (rows.length > 1 && TOTAL.test(label) && sums.every((cell) => /\d/.test(cell))) {
    const hint = 'Remove it if it is one, or it counts again in every sum.';
    doubt(last, undefined, 'this row looks like a total, and is read as a record', hint);
  }

  for (const [column, name] of names.entries()) {
    const row = holdsNumbers[column] && rows.find(({ cells }) => DRESSED_NUMBER.test(cells[column] ?? ''));
    if (!row) continue;
    const message = `${row.cells[column]} stays a text, though "${name}" also holds numbers`;
    doubt(row, column, message, 'Save the column as plain numbers, such as -7.25');
  }
  return doubts;
}
