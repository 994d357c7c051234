// Where a call's next piece may stand. Whatever stands elsewhere is text.
import { NAME } from '../../commands/names.js';
import type { Scanner } from '../scanner.js';
import type { Modern } from './grammar.js';

const INDENTATION = /[ \t]*/y;
const ARGUMENT_START = /[\p{L}_"']|-?\d/uy;
/** Brackets that hold a value, and not a remark such as `(see below)`. */
const BRACKETS = new RegExp(
  `\\( *(?:[(\\\\"'!]|not\\b|\\{[^\\n]{0,200}\\} *\\||(?:-?\\d[\\d.]*|${NAME.source}[\\p{L}\\p{Nd}_.]*) *(?:[|)=!<>+*/&]|- |and\\b|or\\b))`,
  'uy',
);

/** The indentation of the line that holds `position`. */
function indentationAt(scanner: Scanner, position: number): number {
  const lineStart = position - scanner.source.positionOf(position).column + 1;
  return scanner.exec(INDENTATION, lineStart)?.[0].length ?? 0;
}

export const crossedBreak = (scanner: Scanner, from: number): boolean =>
  /[\r\n]/.test(scanner.text.slice(from, scanner.position));

/** Moves to what is next, and says whether it may go on with the call that began at `first`: on its line, or deeper. */
export function skipToPiece(reader: Modern, first: number): boolean {
  const { scanner } = reader;
  const from = scanner.position;
  reader.skipSpaceAndComments();
  if (reader.context.isEnclosed || !crossedBreak(scanner, from)) return true;
  return indentationAt(scanner, scanner.position) > indentationAt(scanner, first);
}

/** Whether a command's first argument follows its name, which ends here. */
export function hasArgument(scanner: Scanner, isSymbol: boolean): boolean {
  if (scanner.delimiter === 'open' || (!isSymbol && scanner.peek(BRACKETS))) return true;
  const from = scanner.position;
  const { command } = scanner.delimiters;
  const follows =
    scanner.skipBlanks() &&
    (scanner.delimiter
      ? scanner.delimiter !== 'close' && !scanner.at(`${command}#`)
      : Boolean(scanner.peek(ARGUMENT_START) ?? scanner.peek(BRACKETS)));
  scanner.position = from;
  return follows;
}
