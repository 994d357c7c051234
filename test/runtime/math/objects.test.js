// Values that stand for a number by their own JSON or text.
import Big from 'big.js';
import { Decimal128, Long, ObjectId } from 'bson';
import { expect, test } from 'vitest';
import { failure, rendered } from '../../support/variants.js';

const data = {
  price: new Big('19.99'),
  rate: new Big('1e-7'),
  fee: Decimal128.fromString('1.50'),
  count: Long.fromString('9007199254740993'),
  two: { toJSON: () => 2 },
  id: new ObjectId('651234567890123456789e12'),
  link: new URL('https://example.com/a'),
};

test.each([
  ['\\number \\fee', '1.50'],
  ['\\integer \\price', '19'],
  ['\\+ \\price \\fee', '21.49'],
  ['\\+ 1 \\count', '9007199254740994'],
  ['\\- \\price 0.99', '19.00'],
  ['\\* \\price \\rate', '0.000001999'],
  ['\\/ \\fee \\two', '0.75'],
  ['\\rem \\count \\two', '1'],
  ['\\^ \\fee \\two', '2.2500'],
  ['\\negate \\fee', '-1.50'],
  ['\\max \\price 100', '100'],
  ['\\min \\price \\fee', '1.50'],
  ['\\round \\price scale: 1', '20.0'],
  ['\\ceil \\fee', '2'],
  ['\\.. 1 \\two', '[1, 2]'],
  ['\\seq {\\price \\fee 1} | sum', '22.49'],
  ['\\price | format currency: EUR locale: en', '€19.99'],
  ['\\two | plural "one" "many"', 'many'],
  ['\\lit "{n, plural, other {# left}} {n, number}" | message \\{n \\price}', '19.99 left 19.99'],
  ['\\+ \\link "#top"', 'https://example.com/a#top'],
  ['\\+ \\link \\id', 'https://example.com/a651234567890123456789e12'],
])('%s is %s', (source, output) => expect(rendered(source, data, { escape: 'none' })).toBe(output));

test.each([
  ['\\* \\id 2', 'wrong-type'],
  ['\\+ \\link 1', 'wrong-type'],
  ['\\link | format', 'wrong-type'],
  ['\\number \\link', 'bad-number'],
])('%s fails with %s', (source, code) => expect(failure(source, data).code).toBe(code));
