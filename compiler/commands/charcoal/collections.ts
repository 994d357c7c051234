import type { Command } from '../signature.js';
import { N, NIL, operand, operator, Q, S } from './row.js';

const twoValues = [operand('x', N, S, Q), operand('y', N, S, Q)];
const search = [operand('x', S, Q), operand('y')];
const padding = [operand('x', S), operand('width', N, S)];
const changesSequence = { effect: 'mutation', trust: 'keeps', constantTime: true } as const;

export const COLLECTIONS: readonly Command[] = [
  operator('Length', [operand('x', N, S, Q)], {
    result: ['integer'],
    constantTime: true,
    summary: 'The count of elements or characters; for a number, those of its text.',
    example: ['\\Length -1.5', '4'],
  }),
  operator('Reverse', [operand('x', N, S, Q)], {
    result: ['number', 'text', 'sequence'],
    summary: 'A text or sequence, back to front. For a number, its digits and point, with the same sign.',
    example: ['\\Reverse -52.1', '-1.25'],
  }),
  operator('Lowercase', [operand('x', N, S, Q, NIL)], {
    summary: "A text in lower case, or a number's text. Vectorises; nil gives nil.",
    example: ['\\Lowercase \\seq {"AB" 12}', '["ab", "12"]'],
  }),
  operator('Uppercase', [operand('x', N, S, Q, NIL)], {
    summary: "A text in upper case, or a number's text. Vectorises; nil gives nil.",
    example: ['\\Uppercase "straße"', 'STRASSE'],
  }),
  operator('InclusiveRange', [operand('from', N, S), operand('to', N, S)], {
    result: Q,
    summary: 'The whole numbers, or the characters, from one up to the other.',
    example: ['\\InclusiveRange "x" "z"', '["x", "y", "z"]'],
  }),
  operator('Range', twoValues, {
    result: ['text', 'sequence'],
    summary: 'For a number `x` or two characters, `InclusiveRange` without the end. Otherwise `CycleChop`.',
    example: ['\\Range 1 4', '[1, 2, 3]'],
  }),
  operator('CycleChop Mold', twoValues, {
    result: ['text', 'sequence'],
    summary:
      'A non-empty text or sequence, repeated and cut to `y` items or to the length of `y`. For a number `x` or two texts, `Range`.',
    example: ['\\CycleChop "xyz" 7', 'xyzxyzx'],
  }),
  operator('AtIndex', [operand('x', S, Q), operand('index', N, S)], {
    constantTime: true,
    summary: 'The item at an index, which wraps round: -1 is the last. `x` may not be empty.',
    example: ['\\AtIndex "abc" -1', 'c'],
  }),
  operator(
    'Slice',
    [operand('x', S, Q), operand('from', N, S, NIL), operand('to', N, S, NIL), operand('step', N, S, NIL)],
    {
      result: ['text', 'sequence'],
      summary:
        'The items from one index to just before another, as in Python: negative bounds count from the end, a negative step goes backwards, and `null` leaves an operand out.',
      example: ['\\Slice "abcdef" null 1 -2', 'fd'],
    },
  ),
  operator('Pop', [operand('x', Q)], {
    ...changesSequence,
    summary: 'Removes the last element of a non-empty sequence, and gives it.',
    example: ['\\Pop \\seq {5 6 7}', '7'],
  }),
  operator('PushOperator', [operand('x', Q), operand('item')], {
    ...changesSequence,
    result: Q,
    summary: 'Adds one element to the end of `x` itself, and gives `x`.',
    example: ['\\PushOperator \\seq {1} \\seq {2}', '[1, [2]]'],
  }),
  operator('Join', [operand('x', S, Q), operand('separator', S)], {
    result: S,
    summary: 'The texts of the elements or characters, with the separator between them.',
    example: ['\\Join "abc" "-"', 'a-b-c'],
  }),
  operator('Split', twoValues, {
    result: Q,
    summary:
      'Cuts a text at a text, or at any of a sequence of them, keeping empty pieces. With a text `y`, also cuts each text of a sequence, or a number into whole numbers. With a number `y`, cuts a text or sequence into chunks of that size.',
    example: ['\\Split "abcde" 2', '["ab", "cd", "e"]'],
  }),
  operator('FindAll', search, {
    result: Q,
    summary: 'Every index where the text `y` starts, overlaps included, or where an element equals `y`.',
    example: ['\\FindAll "aaaba" "aa"', '[0, 1]'],
  }),
  operator('Find', search, {
    result: ['integer'],
    summary: 'The first index that `FindAll` gives, or -1.',
    example: ['\\Find "mississippi" "ssi"', '2'],
  }),
  operator('Count', search, {
    result: ['integer'],
    summary: 'How often the text `y` occurs without overlapping, or how many elements equal `y`.',
    example: ['\\Count "aaaaa" "aa"', '2'],
  }),
  operator('PadLeft', padding, {
    result: S,
    summary: 'The text with spaces in front, up to the width.',
    example: ['[\\PadLeft "ab" 4]', '[  ab]'],
  }),
  operator('PadRight', padding, {
    result: S,
    summary: 'The text with spaces behind, up to the width.',
    example: ['[\\PadRight "ab" 4]', '[ab  ]'],
  }),
];
