import { type Command, runtime } from '../signature.js';
import { N, NIL, operand, operator, Q, S } from './row.js';

/** What these give does not follow from their operands alone, so trusted operands do not make it trusted. */
const fromOutside = { effect: 'state', trust: 'data' } as const;

export const OUTSIDE: readonly Command[] = [
  operator('InputString', [], {
    ...fromOutside,
    result: S,
    summary: 'The next unread text of the render option `inputs`; `""` when none is left.',
  }),
  operator('InputNumber', [], {
    ...fromOutside,
    result: ['number'],
    summary: 'The next unread input as a number; 0 if it is not numeric or none is left.',
  }),
  operator('RandomBit', [], {
    effect: 'state',
    result: ['integer'],
    summary: '0 or 1, equally likely.',
    example: ['\\Less \\RandomBit 2', 'true'],
  }),
  operator('Random', [operand('x', N, S, Q, NIL)], {
    effect: 'state',
    constantTime: true,
    summary:
      'A whole number from 0 to below a number of at least 1, or one character or element, all equally likely. Nil gives nil.',
    example: ['\\Random 1', '0'],
  }),
  operator('Evaluate eval', [operand('x', N, S, Q)], {
    ...fromOutside,
    prepared: { index: 0, by: { pack: 'charcoal' }, run: runtime('EvaluateCompiled', 'charcoal') },
    summary:
      'Runs the text of `x` as a template with this pack, fresh variables and a fresh canvas. A single statement keeps its type. Unless `x` is a literal text, it needs the render option `evaluate`.',
    example: ['\\Reverse \\Evaluate "\\\\Range 1 4"', '[3, 2, 1]'],
  }),
  operator('PythonEvaluate pyeval', [operand('expression', S)], {
    ...fromOutside,
    summary: 'The value of a Python expression. It needs the render option `python`.',
  }),
  operator('PythonFunction', [operand('name', S), operand('arguments', Q)], {
    ...fromOutside,
    summary:
      'Calls a Python built-in or `module.function` with the elements as arguments. It needs the render option `python`.',
  }),
];
