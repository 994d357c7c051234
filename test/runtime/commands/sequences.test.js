import Decimal from 'decimal.js';
import { describe } from 'vitest';
import { fails, gives, sparse } from './cases.js';

describe('sequences and objects', () => {
  gives([
    ['\\xs | map \\string _', { xs: sparse }, '["1", "", "3"]'],
    ['\\xs | sort', { xs: sparse }, '[1, 3, <nil>]'],
    ['\\contains \\xs \\missing', { xs: sparse }, 'true'],
    ['{\\xs | last}{\\xs | tail}{\\xs | size}', { xs: new Set('abc') }, 'c["b", "c"]3'],
    ['\\xs | reverse | append 0 | drop 1', { xs: new Int8Array([1, 2]) }, '[1, 0]'],
    ['\\xs | take \\big', { xs: [1], big: 10n ** 400n }, '[1]'],
    ['\\xs | slice 0 -1', { xs: [1, 2] }, '[]'],
    ['\\set a \\append 1 \\xs\\append 2 \\a\\append 3 \\a\\a', { xs: [] }, '[1, 2][1, 3][1]'],
    ['\\.. 1 \\big | tail | last', { big: 10n ** 20n }, '100000000000000000000'],
    ['\\contains \\.. 1 \\big 5', { big: 1e15 }, 'true'],
    ['\\contains \\o toString', { o: {} }, 'false'],
    ['\\contains \\o \\missing\\contains \\o null', { o: { '': 1, null: 2 } }, 'falsefalse'],
    ['\\seq {\\. o \\missing \\. o null}', { o: { '': 1, null: 2 } }, '[<nil>, <nil>]'],
    ['\\contains \\o 7', { o: new Map([[7, null]]) }, 'true'],
    ['\\xs | sort order: desc', { xs: [null, false, undefined, true] }, '[<true>, <false>, <null>, <nil>]'],
    ['\\xs | sort', { xs: [[2], [10]] }, '[[10], [2]]'],
    ['\\xs | sort', { xs: [3n, new Decimal('2.5'), 1] }, '[1, 2.5, 3]'],
    [
      '\\xs | sort on: at | map id',
      { xs: [{ id: 1, at: new Date(9) }, null, { id: 2, at: new Date(1) }] },
      '[2, 1, <nil>]',
    ],
    ['\\xs | groupBy _ | map \\size \\_.items', { xs: [1, '1', 1n, [1], [1]] }, '[2, 1, 2]'],
    ['\\o | entries', { o: new Map([[1, 'a']]) }, '[{"key": "1", "value": "a"}]'],
    ['\\o | ifEmpty none', { o: new Map() }, 'none'],
    ['\\o | ifEmpty none', { o: false }, 'false'],
  ]);
  fails([
    ['\\xs | sort on: k', { xs: [1] }, 'wrong-type'],
    ['\\xs | sort', { xs: [[], {}] }, 'wrong-type'],
    ['\\xs | sort order: \\order', { xs: [], order: 'up' }, 'bad-value'],
    ['\\xs | keys', { xs: [] }, 'wrong-type'],
    ['\\xs | head', { xs: new Set() }, 'empty-input'],
  ]);
});
