import { anything, integer, perElement, sequence, text } from '../rows.js';
import type { Command } from '../signature.js';
import { row, textRow } from './rows.js';

export const VALUE_COMMANDS: readonly Command[] = [
  row('flatten', [sequence], {
    result: ['sequence'],
    summary: 'With each element that is a sequence replaced by its elements: one level less of nesting.',
    example: ['\\seq {1 \\seq {2 3}} | flatten', '[1, 2, 3]'],
  }),
  row('chunk', [integer('size'), sequence], {
    result: ['sequence'],
    summary: 'Sequences of `size` elements, the last perhaps shorter.',
    example: ['\\seq {1 2 3} | chunk 2', '[[1, 2], [3]]'],
  }),
  row('takeLast', [integer('count'), { name: 'value', types: ['text', 'sequence'] }], {
    result: ['text', 'sequence'],
    constantTime: true,
    summary: 'The last `count` elements or characters, or all if there are fewer.',
    example: ['\\lit "4111 1234" | takeLast 4', '1234'],
  }),
  row('find', [perElement('test'), sequence], {
    trust: 'keeps',
    summary: 'The first element for which `test` is true, or nil. `test` is as in `filter`.',
    example: ['\\seq {1 5 9} | find {\\> _ 3}', '5'],
  }),
  textRow('kind', [anything()], {
    trust: 'data',
    constantTime: true,
    summary: '`text`, `number`, `boolean`, `null`, `nil`, `sequence`, `object` or `timestamp`.',
    example: ['\\lit 1.50 | kind', 'number'],
  }),
  row('required', [text('message'), anything()], {
    trust: 'keeps',
    constantTime: true,
    summary: 'The value. If it is nil, null or empty, the render fails with `value-required` and this message.',
    example: ['\\lit "1.2" | required "set the version"', '1.2'],
  }),
];
