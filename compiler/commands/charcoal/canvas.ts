import { DIRECTIONS } from '../../../runtime/charcoal/canvas.js';
import type { Command, Parameter } from '../signature.js';
import { N, operand, operator, Q, S } from './row.js';

const direction: Parameter = { name: 'direction', form: { kind: 'word', choices: Object.keys(DIRECTIONS) } };
const draws = { effect: 'state', result: ['nil'] } as const;
/** The canvas does not remember where a character came from. */
const reads = { effect: 'state', trust: 'data' } as const;

export const CANVAS: readonly Command[] = [
  operator('Print', [direction, operand('text', N, S)], {
    ...draws,
    summary:
      'Writes each character at the cursor, then steps. A line feed starts a new line, a quarter turn clockwise. A number draws a line of that many strokes.',
    example: ['\\Print Right 3\\Print Down "ab"\\Canvas', '---a\n   b'],
  }),
  operator('Move', [direction], {
    ...draws,
    summary: 'Steps the cursor once.',
    example: ['\\Print Right "a"\\Move Right\\Print Right "b"\\Canvas', 'a b'],
  }),
  operator('JumpTo', [operand('x', N, S), operand('y', N, S)], {
    ...draws,
    summary: 'Puts the cursor at a column and a row.',
    example: ['\\Print Right "stone"\\JumpTo 2 0\\Print Right "a"\\Canvas', 'stane'],
  }),
  operator('Canvas', [], {
    ...reads,
    result: S,
    summary:
      'The drawing: the smallest rectangle that holds every written cell and row 0, with spaces for empty cells. If a row is blank, it reaches sideways to the left edge of column 0.',
    example: ['\\Print DownRight 2\\Canvas', '\\ \n \\'],
  }),
  operator('Peek', [], {
    ...reads,
    result: S,
    summary: 'The cell at the cursor; `""` if it is empty.',
    example: ['\\Print Right "dog"\\Move Left\\Peek', 'g'],
  }),
  operator('PeekAll', [], {
    ...reads,
    result: Q,
    summary: 'Every written cell, in reading order.',
    example: ['\\Print Left "ab"\\PeekAll', '["b", "a"]'],
  }),
  operator('PeekMoore', [], {
    ...reads,
    result: Q,
    summary: 'The 8 cells round the cursor, clockwise from up-left.',
    example: ['\\Print DownRight "a"\\PeekMoore', '["a", "", "", "", "", "", "", ""]'],
  }),
  operator('PeekVonNeumann', [], {
    ...reads,
    result: Q,
    summary: 'The 4 cells beside the cursor: up, right, down, left.',
    example: ['\\Print Right "a"\\PeekVonNeumann', '["", "", "", "a"]'],
  }),
  operator('PeekDirection', [operand('count', N, S), direction], {
    ...reads,
    result: Q,
    summary: 'That many cells in a line, starting at the cursor.',
    example: ['\\Print Right "abc"\\PeekDirection 3 Left', '["", "c", "b"]'],
  }),
];
