import { isMarkup, isSafe } from '../html/is-markup.js';
import { lazyPattern } from '../lazy-pattern.js';
import { listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { kindOf, shapeOf } from '../values/kind.js';
import { changesStructure } from './structure.js';

/** A spreadsheet would run it. */
const FORMULA = /^[=+\-@\t\r]/;
/** A negative amount, perhaps with its unit. */
const amount = /* @__PURE__ */ lazyPattern('^-[\\d.,]+[\\p{L}\\p{Sc} %]*$');

const needsQuotes = (text: string, separator: string): boolean => /["\r\n]/.test(text) || text.includes(separator);

const quoted = (text: string, separator: string): string =>
  needsQuotes(text, separator) ? `"${text.replaceAll('"', '""')}"` : text;

/** The value's text, with an apostrophe before a formula. A negative number is none, nor is an instance that spells one. */
function disarmed(value: unknown): string {
  const text = value === null ? '' : display(value);
  if (!FORMULA.test(text)) return text;
  const isWords = kindOf(value) === 'text' || (shapeOf(value) === 'object' && !/^-[\d.]+$/.test(text));
  return isWords ? `'${text}` : text;
}

/** A value as one field, or a sequence as a row of them. */
export function csvRow(value: unknown, separator: string): string {
  if (typeof value !== 'object' || kindOf(value) !== 'sequence') return quoted(disarmed(value), separator);
  const fields = listOf(value);
  let row = '';
  for (let i = 0; i < fields.length; i++) row += (i ? separator : '') + quoted(disarmed(fields[i]), separator);
  return row;
}

/** What `csv` made, for another separator than its comma. */
const separatedBy = (row: string, separator: string): string =>
  row.replace(/(?:"[^"]*")+|[^,]+|,/g, (piece) =>
    piece === ',' ? separator : quoted(piece[0] === '"' ? piece.slice(1, -1).replaceAll('""', '"') : piece, separator),
  );

/** A value that is a whole field. */
export function inCsv(value: unknown, separator: string): string {
  if (isSafe(value)) return value.text;
  if (!isMarkup(value) || value.trust !== 'csv') return csvRow(value, separator);
  return separator === ',' ? value.text : separatedBy(value.text, separator);
}

/** A field that the template has made. `startsWithData`: its first piece is a value, which may not make it a formula. */
export function inCsvField(value: unknown, separator: string, startsWithData: boolean): string {
  const text = display(value);
  return quoted(startsWithData && FORMULA.test(text) && !amount().test(text) ? `'${text}` : text, separator);
}

export const inCsvQuotes = (value: unknown): string =>
  isSafe(value) ? value.text : display(value).replaceAll('"', '""');

/** A value in a field that is spread over branches or macros, and so cannot be given quotes here. */
export function inCsvPart(value: unknown, separator: string, mayStart: boolean): string {
  if (isSafe(value)) return value.text;
  const text = mayStart ? disarmed(value) : display(value);
  return needsQuotes(text, separator)
    ? changesStructure(text, 'end the field that it is part of', 'Put the whole field in quotes: "\\first \\last"')
    : text;
}
