import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Converter } from '../../../lib/runtime/markdown/convert.js';
import { simpleMarkdown } from '../../../lib/runtime/markdown/simple.js';
import { check } from '../../support/fuzz.js';

const USUAL = [
  ...['tea', 'Ünï 東京', '𝒳', 'a1', ' b', ' c ', '. D', ' **bold** ', ' *two words*,', ' _em_ ', ' __strong__.'],
  ...['`code()`', '`a * b_`', '[link](https://example.com/a_b?c=1#d)', '[x](/)', 'snake_case', "it's", '"', 'R&D'],
  ...[
    '\nLine',
    '\n\nNext',
    '\r\nLine',
    '\n\n> Quote',
    '\n> more',
    '\n\n- one',
    '\n- two',
    '\n\n* one',
    '\n* two',
    '\n',
  ],
];
const ODD = [
  ...'*_`[]()<>&\\!|#-+=:;~@ \t\r\n\u00a0\0',
  '**',
  '__',
  '``',
  '&amp;',
  '&#35;',
  '< ',
  '<b>',
  '1. ',
  '---',
  '🙂',
  'http://a.b',
];

const pieces = fc.oneof({ arbitrary: fc.constantFrom(...USUAL), weight: 6 }, fc.constantFrom(...ODD));
const texts = fc
  .tuple(fc.constantFrom('A', 'A ', '- a', '> a', '*a* ', '"a', ''), fc.array(pieces, { maxLength: 10, size: 'max' }))
  .map(([start, rest]) => start + rest.join(''));

test('what the short cut writes is what marked does', () => {
  let taken = 0;
  const property = (text, allowsHtml) => {
    const html = simpleMarkdown(text);
    if (html === undefined) return;
    taken++;
    expect(html).toBe(new Converter(allowsHtml).convert(text));
  };
  check(fc.property(texts, fc.boolean(), property), 4000);
  expect(taken).toBeGreaterThan(500);
});
