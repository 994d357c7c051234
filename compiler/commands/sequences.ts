import { anything, type Details, integer, perElement, row, sequence, text, textRow } from './rows.js';
import type { Command, Parameter } from './signature.js';

const ordered: Parameter = { name: 'value', types: ['text', 'sequence'] };
const container: Parameter = { name: 'value', types: ['text', 'sequence', 'object'] };
const containerOrNothing: Parameter = { name: 'value', types: ['text', 'sequence', 'object', 'nil', 'null'] };

/** These take constant time on a range, so they charge an `untrusted` render themselves for what they walk. */
const lazy = (name: string, parameters: Parameter[], details: Details): Command =>
  row(name, parameters, { constantTime: true, ...details });

const part = (name: string, parameters: Parameter[], details: Details): Command =>
  lazy(name, [...parameters, ordered], { result: ordered.types, ...details });

export const SEQUENCE_COMMANDS: readonly Command[] = [
  lazy('size', [container], {
    result: ['integer'],
    summary: 'How many code points, elements or fields it has.',
    example: ['\\lit "a😀b" | size', '3'],
  }),
  lazy('isEmpty', [containerOrNothing], {
    result: ['boolean'],
    summary: 'Whether it holds nothing. Nil and null are empty.',
    example: ['\\isEmpty \\[]', 'true'],
  }),
  lazy('nonEmpty', [containerOrNothing], {
    result: ['boolean'],
    summary: 'The opposite of `isEmpty`.',
    example: ['\\nonEmpty ""', 'false'],
  }),
  lazy('head', [ordered], {
    summary: 'The first element or character. Empty input is an error.',
    example: ['\\lit "word" | head', 'w'],
  }),
  lazy('last', [ordered], {
    summary: 'The last element or character. Empty input is an error.',
    example: ['\\seq {1 2} | last', '2'],
  }),
  part('tail', [], { summary: 'All but the first. Empty input is an error.', example: ['\\lit "word" | tail', 'ord'] }),
  part('take', [integer('count')], {
    summary: 'The first `count`, or all if there are fewer.',
    example: ['\\lit "word" | take 2', 'wo'],
  }),
  part('drop', [integer('count')], {
    summary: 'All but the first `count`.',
    example: ['\\seq {1 2 3} | drop 1', '[2, 3]'],
  }),
  part('slice', [integer('start'), integer('end')], {
    summary: 'From `start` up to but without `end`. Both count from 0, and are clamped to the size.',
    example: ['\\lit "word" | slice 1 3', 'or'],
  }),
  part('reverse', [], { summary: 'In the opposite order.', example: ['\\lit "stressed" | reverse', 'desserts'] }),
  part('append', [anything('item')], {
    trust: 'keeps',
    summary: 'The sequence with `item` at its end, or the text with another text at its end.',
    example: ['\\seq {1 2} | append 3', '[1, 2, 3]'],
  }),
  lazy('contains', [container, anything('part')], {
    result: ['boolean'],
    summary: 'Whether a text holds another text, a sequence an element, or an object a key.',
    example: ['\\contains "haystack" "st"', 'true'],
  }),
  row('distinct', [sequence], {
    result: ['sequence'],
    summary: 'Without the elements that equal an earlier one.',
    example: ['\\seq {"b" "a" "b"} | distinct', '["b", "a"]'],
  }),
  row('sort', [sequence], {
    options: [text('on'), text('order'), text('locale')],
    result: ['sequence'],
    summary:
      'Sorted by the elements, or by their field `on`, which must be of one type; nil and null come last. `order` is `asc` or `desc`, ties keep their order, and `locale` orders texts as that language does. A field may be dotted: `author.name`.',
    example: ['\\seq {9 10 2} | sort order: desc', '[10, 9, 2]'],
  }),
  row('map', [perElement('result'), sequence], {
    result: ['sequence'],
    trust: 'keeps',
    summary: '`result` for each element, which it knows as `_`. A plain word picks that field, and may be dotted.',
    example: ['\\seq {1 2} | map \\* _ 10', '[10, 20]'],
  }),
  row('filter', [perElement('test'), sequence], {
    result: ['sequence'],
    trust: 'keeps',
    summary: 'The elements for which `test` is true; it knows each as `_`. A plain word tests that field.',
    example: ['\\seq {1 5 9} | filter \\> _ 3', '[5, 9]'],
  }),
  textRow('join', [text('separator'), sequence], {
    trust: 'keeps',
    summary: 'The elements as text, with `separator` between them.',
    example: ['\\seq {"a" 1.50 true} | join ", "', 'a, 1.50, true'],
  }),
];
