import { template } from 'backslashc';
import { safe } from 'backslashc/runtime';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { cyclic, fails, gives, sparse } from './cases.js';

describe('true, false and null as arguments', () => {
  gives([
    ['(\\not true)', {}, '(false)'],
    ['<td>\\= \\x null</td>', { x: null }, '<td>true</td>'],
    ['\\= \\x false, \\or x true.', { x: false }, 'true, true.'],
    ['\\seq {null.txt true-story true/false null2}', {}, '["null.txt", "true-story", "true/false", "null2"]'],
    ['\\or null_count false.alarm', { false: { alarm: 1 } }, '1'],
  ]);
});

describe('equality and order', () => {
  gives([
    ['\\= \\a \\b', { a: new Set([1n, 2]), b: new Uint8Array([1, 2]) }, 'true'],
    ['\\= \\a \\b', { a: new Map([[1, 'x']]), b: { 1: 'x' } }, 'true'],
    ['\\= \\a \\b', { a: { k: undefined }, b: { j: undefined } }, 'false'],
    ['\\= \\a \\b', { a: sparse, b: [1, () => {}, 3] }, 'true'],
    ['\\= \\a 1.50', { a: new Decimal('1.5') }, 'true'],
    ['\\= \\a 1', { a: Number.NaN }, 'false'],
    ['\\= \\a \\b', { a: safe('x'), b: 'x' }, 'true'],
    ['\\= \\a \\timestamp "1970-01-01T01:00+01:00"', { a: new Date(0) }, 'true'],
    ['\\= \\.. 1 \\big \\.. 1 \\big', { big: 1e12 }, 'true'],
    ['\\= \\.. 1 \\big \\reverse \\.. 1 \\big', { big: 1e12 }, 'false'],
    ['\\< \\a \\b', { a: 9007199254740992, b: 9007199254740993n }, 'true'],
    ['\\< \\a \\b', { a: '😀', b: '\uffff' }, 'true'],
  ]);
  fails([
    ['\\= \\a \\a', { a: cyclic }, 'cyclic-data'],
    ['\\distinct \\a', { a: [cyclic] }, 'cyclic-data'],
    ['\\< \\a 1', { a: Number.NaN }, 'bad-number'],
    ['\\>= \\a \\b', { a: true, b: false }, 'wrong-type'],
  ]);

  test('distinct drops exactly what = calls equal', () => {
    const leaf = fc.constantFrom(
      0,
      -0,
      1,
      1n,
      '1',
      '',
      '\0',
      '\0null',
      'null',
      null,
      undefined,
      true,
      new Date(1),
      safe('1'),
    );
    const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.dictionary(fc.constantFrom('a', 'b'), leaf));
    const agrees = template('\\= \\= \\a \\b \\= 1 \\size \\distinct \\seq {\\a \\b}');
    fc.assert(
      fc.property(value, value, (a, b) => agrees({ a, b }) === 'true'),
      { seed: 1, numRuns: 5000 },
    );
  });
});
