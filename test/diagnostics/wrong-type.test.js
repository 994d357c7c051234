import { template } from 'backslashc';
import Big from 'big.js';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/variants.js';

const { raw } = String;

/** A template, the value of `x`, and a part of the hint. */
const CASES = [
  [raw`\* \x 2`, '12', '| number}'],
  [raw`\* \x 2`, 'twelve and null', 'This text is no number'],
  [raw`\* \x 2`, undefined, '| default 0}'],
  [raw`\* \x 2`, [1], '| size}'],
  [raw`\* \x 2`, { a: 1 }, "the object's fields"],
  [raw`\* \x 2`, true, 'choose a value'],
  [raw`\* \x 2`, new Date(0), '| date "y" | number}'],
  [raw`\+ \x 2`, 'no. ', 'side by side'],
  [raw`\< \x 2`, '1', '| number}'],
  [raw`\< \x \now`, '2024-03-01', '| timestamp}'],
  [raw`\x | format`, '1.50', '| number}'],
  [raw`\x | upcase`, 5, '| string}'],
  [raw`\x | upcase`, ['a'], '| join ", "}'],
  [raw`\x | upcase`, new Date(0), '| date "'],
  [raw`\x | size`, 5, '| string}'],
  [raw`\lit "abc" | take \x`, 1.5, '| round}'],
  [raw`\lit "abc" | append \x`, 1, '| string}'],
  [raw`\x | join ","`, 'a,b', '| split ","}'],
  [raw`\x | join ","`, new Big(1), '| split'],
  [raw`\for \in a x {}`, { a: 1 }, '| entries}'],
  [raw`\for \in a x {}`, 3, 'To count up to it'],
  [raw`\x | keys`, [{}], '| head}'],
  [raw`\x | date "y"`, 5, '| timestamp}'],
  [raw`\x | sum`, [{ price: 1 }], '| map price | sum}'],
  [raw`\x | sum`, ['1'], '| number} | sum}'],
  [raw`\x | sum`, [undefined], '| default 0} | sum}'],
  [raw`\x | sort`, [1, '2'], '| number} | sort}'],
  [raw`\x | sort on: a`, ['a'], 'leave out on:'],
  [raw`\x | max 0`, [1], '| sort | last}'],
  [raw`\x | min 0`, [1], '| sort | head}'],
  [raw`\x | isEmpty`, 0, 'Compare it with zero'],
  [raw`\x | padStart \x`, 'a', 'This text is no number'],
];

const hintOf = (source, x, edition) => {
  const error = errorOf(() => template(source, { edition })({ x }));
  expect(error.code).toBe('wrong-type');
  return error.hint;
};

/** What a hint shows in braces. */
function examplesIn(hint) {
  const examples = [];
  let depth = 0;
  for (const character of hint.replace(/\\(if|seq|\{).*\{…\}/, '')) {
    if (character === '{' && depth++ === 0) examples.push('');
    if (depth) examples[examples.length - 1] += character;
    if (character === '}') depth--;
  }
  return examples;
}

/** Values that each example suits. */
const SUITED = {
  price: '1.50',
  prices: ['1'],
  count: 2,
  name: 'a',
  when: '2024-03-01',
  paid: true,
  total: 1,
  due: 2,
  value: undefined,
  items: [1],
  item: {},
  tags: 'a,b',
  lines: [{ price: 1 }],
  values: [1, '2'],
};

describe.each(['classic', 'modern'])('in the %s edition', (edition) => {
  test.each(CASES)('%s with %o hints at %s, and its examples work', (source, x, part) => {
    const hint = hintOf(source, x, edition);
    // A modern test or loop has its pipes in round brackets.
    expect(edition === 'modern' ? hint.replace(/\((\w+ \|.*?)\)/g, '{\\$1}') : hint).toContain(part);
    for (const example of examplesIn(hint)) {
      const data = /join|sort/.test(example) ? { ...SUITED, tags: ['a'] } : SUITED;
      expect(template(example, { edition })(data), example).not.toMatch(/\||^\{.+[^}]$/);
    }
  });
});

test.each([
  [raw`\* \x 2`, null, '| ifEmpty 0}'],
  [raw`\x | upcase`, null, '| ifEmpty ""}'],
  [raw`\x | sort`, null, raw`| ifEmpty \[]}`],
  [raw`\x | date "y"`, null, raw`\if value`],
  [raw`\x | sum`, [null], '| ifEmpty 0} | sum}'],
  [raw`\* price 2`, 1, raw`for the variable write \price`],
])('in the classic edition, %s with %o hints at %s', (source, x, part) => {
  const hint = hintOf(source, x, 'classic');
  expect(hint).toContain(part);
  if (x === null) expect(hint).toContain('ifEmpty');
});

test('in the modern edition, default replaces null', () => {
  expect(hintOf(raw`\* x 2`, null, 'modern')).toContain('| default 0}');
});

test.each([
  [raw`\if x > 3 {}`, null, raw`\if value != \null and value > limit {…}`, { value: null }, ''],
  [raw`\if x <= 3 {}`, null, '(value | default 0)', { value: null }, 'yes'],
  [raw`\if x > 3 {}`, '1', '(price | number)', { price: '1' }, 'yes'],
  [raw`\if x > 3 {}`, [], '(items | size)', { items: [] }, 'yes'],
])('a modern test, %s with %o, hints at %s, which works there', (source, x, rewrite, data, output) => {
  expect(hintOf(source, x, 'modern')).toContain(rewrite);
  const mended = rewrite.startsWith('(') ? raw`\if ${rewrite} < 3 {yes}` : rewrite;
  expect(template(mended, { edition: 'modern' })({ limit: 1, ...data })).toBe(output);
});

test('a modern loop over an object hints at a source that works', () => {
  expect(hintOf(raw`\for a in x {}`, {}, 'modern')).toContain('(item | keys)');
  expect(template(raw`\for a in (item | keys) {\a}`, { edition: 'modern' })({ item: { b: 1 } })).toBe('b');
});
