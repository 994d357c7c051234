import { anything, integer, perElement, row, sequence, text, textRow } from './rows.js';
import type { Command, Parameter } from './signature.js';

const object: Parameter = { name: 'object', types: ['object'] };

export const EXTRAS: readonly Command[] = [
  textRow('safe', [text()], {
    trust: 'keeps',
    summary: 'The text, trusted as markup: it is written as it is, in any place.',
    example: ['\\lit "<hr>" | safe', '<hr>'],
  }),
  textRow('json', [anything()], {
    options: [integer('indent')],
    trust: 'keeps',
    summary: 'JSON, with every digit kept and nil as `null`. `indent` is the spaces for each level, up to 100.',
    example: ['\\{price 1.50} | json', '{"price":1.50}'],
  }),
  row('ifEmpty', [anything('fallback'), anything()], {
    trust: 'keeps',
    constantTime: true,
    summary: 'The value, or `fallback` if it is nil, null, or an empty text, sequence or object.',
    example: ['\\lit "" | ifEmpty "none"', 'none'],
  }),
  textRow('url', [anything()], {
    trust: 'keeps',
    summary: 'Percent-encoded as one component of a URL.',
    example: ['\\lit "a b&c" | url', 'a%20b%26c'],
  }),
  textRow('csv', [anything()], {
    summary:
      "One CSV field, or a row for a sequence. Nil and null are empty, and text that begins like a formula gets a leading `'`.",
    example: ['\\seq {"a,b" -5 "=1+1"} | csv', `"a,b",-5,'=1+1`],
  }),
  textRow('shell', [anything()], {
    summary: 'One single-quoted word for a POSIX shell.',
    example: [`\\lit "it's" | shell`, "'it'\\''s'"],
  }),
  textRow(
    'unescape',
    [text()],
    { summary: 'With HTML entities decoded.', example: ['\\lit "caf&eacute;" | unescape', 'café'] },
    'entities',
  ),
  row('keys', [object], {
    result: ['sequence'],
    summary: 'The names of the fields, in order.',
    example: ['\\{a 1 b 2} | keys', '["a", "b"]'],
  }),
  row('values', [object], {
    result: ['sequence'],
    summary: 'The values of the fields, in order.',
    example: ['\\{a 1 b 2} | values', '[1, 2]'],
  }),
  row('entries', [object], {
    result: ['sequence'],
    summary: 'An object with `key` and `value` for each field.',
    example: ['\\{a 1} | entries', '[{"key": "a", "value": 1}]'],
  }),
  row('groupBy', [perElement('key'), sequence], {
    result: ['sequence'],
    trust: 'keeps',
    summary: 'An object with `key` and `items` for each key, in order of first appearance. `key` is as in `map`.',
    example: ['\\seq {1 3} | groupBy \\rem _ 2', '[{"key": 1, "items": [1, 3]}]'],
  }),
  textRow('capitalize', [text()], {
    summary: 'With the first character in upper case.',
    example: ['\\lit "élan vital" | capitalize', 'Élan vital'],
  }),
  textRow('truncate', [integer('count'), text()], {
    summary:
      'At most `count` characters, the last of them `…` if it was cut. An emoji or accented letter counts as one.',
    example: ['\\lit "Backslash" | truncate 5', 'Back…'],
  }),
];
