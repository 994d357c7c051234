import type { Command, Parameter } from '../signature.js';
import { N, operand, operator, Q, S } from './row.js';

const lazy = (name: string): Parameter => ({ name, form: { kind: 'lambda', binds: [] } });
const givesOperand = { trust: 'keeps', constantTime: true } as const;

export const CONTROL: readonly Command[] = [
  operator('Not', [operand('x')], {
    result: ['boolean'],
    constantTime: true,
    summary: 'Whether `x` is false: 0, `""`, an empty sequence, false, null or nil.',
    example: ['\\Not "0"', 'false'],
  }),
  operator('And', [operand('x'), lazy('y')], {
    ...givesOperand,
    summary: '`x` if it is false, and then `y` does not run. Otherwise `y`.',
    example: ['\\And 0 \\Divide 1 0', '0'],
  }),
  operator('Or', [operand('x'), lazy('y')], {
    ...givesOperand,
    summary: '`x` if it is true, and then `y` does not run. Otherwise `y`.',
    example: ['\\Or "" "none"', 'none'],
  }),
  operator('Ternary', [operand('x'), lazy('y'), lazy('z')], {
    ...givesOperand,
    summary: '`y` if `x` is true, otherwise `z`. Only that one runs.',
    example: ['\\Ternary \\[] "some" "none"', 'none'],
  }),
  operator('Each Map', [operand('x', N, S, Q), { name: 'lambda', form: { kind: 'lambda', binds: ['_', 'index'] } }], {
    result: Q,
    trust: 'keeps',
    summary:
      "The lambda's value for each element, character, or whole number from 0 to below a number. `_` is the item, and `\\index` its index.",
    example: ['\\Each "abc" {\\Multiply _ \\index}', '["", "b", "cc"]'],
  }),
  operator('Reduce', [operand('x', S, Q), { name: 'command', form: { kind: 'command' } }], {
    trust: 'keeps',
    summary:
      'Folds the elements or characters from the left, with the command of two operands that the word names. `x` may not be empty.',
    example: ['\\Reduce \\seq {20 5 3} Subtract', '12'],
  }),
];
