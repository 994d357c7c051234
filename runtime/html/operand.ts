import { escapeAttribute } from './escape.js';
import { isSafe } from './is-markup.js';
import { inHandler, inScript } from './script.js';

/** What the code around a value asks of it, as `.toFixed(2)` does after a number, and `=>` before an object. */
export interface Operand {
  /** A value that starts with one of these characters needs round brackets. */
  readonly bracketed: string;
  /** Only a line break ends the statement before it, which a bracket would go on with. */
  readonly startsStatement?: boolean;
}

function fitted(code: string, value: unknown, { bracketed, startsStatement }: Operand): string {
  if (isSafe(value)) return code;
  const operand = bracketed.includes(code[0]) ? `(${code})` : code;
  return startsStatement && /^[([]/.test(operand) ? `;${operand}` : operand;
}

export const inScriptOperand = (value: unknown, operand: Operand): string => fitted(inScript(value), value, operand);

export const inHandlerOperand = (value: unknown, operand: Operand, inUrl?: boolean): string =>
  fitted(inHandler(value, inUrl), value, operand);

/** A value in the JSON of `hx-vals` and its like. htmx also reads a looser form, whose strings any quote ends. */
export const inSettings = (value: unknown): string =>
  isSafe(value)
    ? value.text
    : escapeAttribute(inScript(value, true).replace(/\\[\\"]/g, (pair) => (pair === '\\"' ? '\\u0022' : pair)));
