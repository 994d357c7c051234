import type { Command } from '../signature.js';
import { N, NIL, operand, operator, Q, S } from './row.js';

const valueOrNil = [operand('x', N, S, Q, NIL)];
const twoValues = [operand('x', N, S, Q), operand('y', N, S, Q)];
/** An empty sequence gives an empty one whatever the other operand is. */
const vectorised = [operand('x'), operand('y')];

export const CALCULATIONS: readonly Command[] = [
  operator('Negate', [operand('x', N, S, Q)], {
    result: ['number', 'sequence'],
    summary: 'A number or numeric text with the other sign. Vectorises.',
    example: ['\\Negate \\seq {4 "-6"}', '[-4, 6]'],
  }),
  operator('Incremented ++', valueOrNil, {
    summary: 'A number or numeric text, plus 1. Vectorises; nil gives nil.',
    example: ['\\Incremented "9"', '10'],
  }),
  operator('Decremented', valueOrNil, {
    summary: 'A number or numeric text, less 1. Vectorises; nil gives nil.',
    example: ['\\Decremented 0', '-1'],
  }),
  operator('Doubled', valueOrNil, {
    summary: 'Twice a number or numeric text. Vectorises; nil gives nil.',
    example: ['\\Doubled 1.5', '3'],
  }),
  operator('Halved', valueOrNil, {
    summary: 'Half a number or numeric text. Vectorises; nil gives nil.',
    example: ['\\Halved 7', '3.5'],
  }),
  operator('BitwiseNot', [operand('x', N, S)], {
    result: ['integer'],
    summary: '`-x - 1`, for a whole number or a numeric text without a point.',
    example: ['\\BitwiseNot 20', '-21'],
  }),
  operator('Cast', valueOrNil, {
    summary: 'The text of a number, or the number of a numeric text; `""` is 0. Vectorises; nil gives nil.',
    example: ['\\Cast \\seq {1 "2"}', '["1", 2]'],
  }),
  operator('Character Ordinal chr ord', valueOrNil, {
    summary:
      'The character with a code point, or the code point of one character; `""` is 0. Vectorises; nil gives nil.',
    example: ['\\Character \\seq {955 "A"}', '["λ", 65]'],
  }),
  operator('Sum', valueOrNil, {
    summary:
      "Adds a sequence's numbers, or concatenates its texts or sequences; nil if it is empty or nil. Adds the digits of a number's whole part or of a text of digits, and the unsigned numbers in any other text.",
    example: ['\\Sum "3 cats, 1.5 dogs"', '4.5'],
  }),
  operator('Product', valueOrNil, {
    summary:
      "Multiplies a sequence's numbers, or repeats its one text that often; nil if it is empty or nil. For a number or text, multiplies what `Sum` adds.",
    example: ['\\Product 347', '84'],
  }),
  operator('Minimum', valueOrNil, {
    summary:
      'The least element (nil if there is none) or character, by `Less`. A number is rounded down; nil gives nil.',
    example: ['\\Minimum "world"', 'd'],
  }),
  operator('Maximum', valueOrNil, {
    summary:
      'The greatest element (nil if there is none) or character, by `Less`. A number is rounded up; nil gives nil.',
    example: ['\\Maximum \\seq {4 11 3}', '11'],
  }),
  operator('Add Plus', vectorised, {
    result: ['number', 'text', 'sequence'],
    summary: 'Adds two numbers. Concatenates two sequences, or a text with a text or number. Vectorises.',
    example: ['\\Add "un" \\seq {"do" "tie"}', '["undo", "untie"]'],
  }),
  operator('Subtract Minus', vectorised, {
    result: ['number', 'text', 'sequence'],
    summary:
      'Subtracts numbers, of which one may be a numeric text. Of two texts or two sequences, gives `x` without what is in `y`. Vectorises.',
    example: ['\\Subtract "banana" "an"', 'ba'],
  }),
  operator('Multiply Times', vectorised, {
    result: ['number', 'text', 'sequence'],
    summary:
      'Multiplies two numbers. Cycles a text to its length times a number. Joins a sequence with a text, or the characters of the text `y` with the text `x`. Vectorises in pairs.',
    example: ['\\Multiply "ab" 2.5', 'ababa'],
  }),
  operator('Divide', vectorised, {
    result: ['number', 'text', 'sequence'],
    summary:
      'Divides two numbers. Cycles a text to its length divided by a number. Splits a text at a text. Vectorises in pairs.',
    example: ['\\Divide -9 4', '-2.25'],
  }),
  operator('IntDivide IntegerDivide', vectorised, {
    result: ['integer', 'text', 'sequence'],
    summary: 'As `Divide`, with the quotient of two numbers rounded down.',
    example: ['\\IntDivide -7 2', '-4'],
  }),
  operator('Modulo', vectorised, {
    result: ['number', 'text', 'sequence'],
    summary:
      "The remainder, with the sign of `y`. For a text `x`, puts `y` into its one directive as Python's `%` does: flags `-+0#` and space, width, precision, then one of `s c d i o x X e f g`. Vectorises in pairs.",
    example: ['\\Modulo "%05.1f%%" 7.25', '007.2%'],
  }),
  operator('Exponentiate Exponent Power', vectorised, {
    result: ['number', 'sequence'],
    summary:
      '`x` to the power `y`, for numbers or numeric texts. A negative `x` needs a whole `y`. Vectorises in pairs.',
    example: ['\\Power 16 0.5', '4'],
  }),
  operator('Equals', [operand('x'), operand('y')], {
    result: ['boolean'],
    summary: 'Whether type and value match, at every depth. A text never equals a number.',
    example: ['\\Equals true 1.0', 'true'],
  }),
  operator('Less', twoValues, {
    result: ['boolean'],
    summary:
      'Whether `x` comes first, of two numbers, texts or sequences. The first difference decides, and a prefix comes first.',
    example: ['\\Less \\seq {1 2} \\seq {1 2 0}', 'true'],
  }),
  operator('Greater', twoValues, {
    result: ['boolean'],
    summary: 'Whether `y` comes first, as for `Less`.',
    example: ['\\Greater "9" "10"', 'true'],
  }),
];
