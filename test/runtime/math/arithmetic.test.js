import { template } from 'backslashc';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const render = (source, data, options, settings) => template(source, { escape: 'none', ...settings })(data, options);
const failure = (code) => expect.objectContaining({ name: 'BackslashError', code });

describe('scale and precision', () => {
  test.each([
    ['\\/ 1.000 0.5', '2.00'],
    ['\\/ 0.00 4', '0.00'],
    ['\\* \\/ 100 0.1 0.5', '500'],
    ['\\+ 9999999999999999999999999999999999 0.5', '10000000000000000000000000000000000'],
    ['\\+ 1.0000000000000000000000000000000005 0', '1.000000000000000000000000000000000'],
    ['\\rem 100 0.5', '0'],
    ['\\rem 101 0.25', '0.00'],
    ['\\rem -4 2', '0'],
    ['\\^ 3 -1', '0.3333333333333333333333333333333333'],
    ['\\^ 1.10 2', '1.2100'],
    ['\\round -0.004 scale: 2', '0.00'],
    ['\\round 5 scale: -1', '0'],
    ['\\round 1 scale: 20', '1.00000000000000000000'],
    ['\\number "+.50"', '0.50'],
    ['\\number "-0xff"', '-255'],
    ['\\number "-0"', '0'],
    ['\\integer "1.9e1"', '19'],
    ['\\[] | sum', '0'],
  ])('%s is %s', (source, output) => expect(render(source)).toBe(output));

  test.each([
    ['\\/ \\x 0.0', 1, 'division-by-zero'],
    ['\\^ \\x -1', 0, 'division-by-zero'],
    ['\\round 1 scale: \\x', 1001, 'out-of-range'],
    ['\\round 1 scale: \\x', 0.5, 'wrong-type'],
    ['\\+ \\x 1', Number.NaN, 'bad-number'],
    ['\\max \\x 1', Number.POSITIVE_INFINITY, 'bad-number'],
    ['\\* \\x 1', new Decimal(Number.NaN), 'bad-number'],
    ['\\number \\x', 'Infinity', 'bad-number'],
    ['\\number \\x', '1e9999999999999999', 'out-of-range'],
    ['\\x | sum', [1, '2'], 'wrong-type'],
    ['\\* \\x 2', { units: 1, scale: 0 }, 'wrong-type'],
  ])('%s of %s fails with %s', (source, x, code) => expect(() => render(source, { x })).toThrow(failure(code)));

  test('UNNECESSARY drops only zeros', () => {
    const round = template('\\round \\number \\x scale: 1', { rounding: 'UNNECESSARY' });
    expect(round({ x: '1.500' })).toBe('1.5');
    expect(() => round({ x: '1.501' })).toThrow(failure('rounding-needed'));
  });
});

describe('numbers from JavaScript', () => {
  test.each([
    [0.1 + 0.2, '1.30000000000000004'],
    [-0, '1'],
    [1e21, '1000000000000000000001'],
    [2n ** 64n, '18446744073709551617'],
    [new Decimal('1e-30'), '1.000000000000000000000000000001'],
  ])('%s plus 1 is %s', (x, output) => expect(render('\\+ \\x 1', { x })).toBe(output));

  test("the host's settings of decimal.js change nothing", () => {
    Decimal.set({ precision: 3, rounding: Decimal.ROUND_DOWN });
    try {
      expect(render('\\/ \\x 3', { x: 2 })).toBe('0.6666666666666666666666666666666667');
    } finally {
      Decimal.set({ defaults: true });
    }
  });
});

describe('huge exponents', () => {
  const data = { huge: '1E+2000000000', tiny: '1E-2000000000' };
  test.each([
    ['\\+ \\number \\huge 1', '1.000000000000000000000000000000000E+2000000000'],
    ['\\rem \\number \\huge 7', '2'],
    ['\\rem \\number \\tiny 7', '1E-2000000000'],
    ['\\ceil \\number \\tiny', '1'],
    ['\\round \\number \\tiny scale: 2', '0.00'],
    ['\\min \\number \\huge \\number \\tiny', '1E-2000000000'],
    ['\\^ 0.1 -2147483648', '1E+2147483648'],
  ])('%s is %s', (source, output) => expect(render(source, data)).toBe(output));

  test('scale 0 cannot spell out two billion digits', () => {
    expect(() => render('\\floor \\number \\huge', data)).toThrow(failure('too-large'));
  });
});

describe('ranges', () => {
  test.each([
    ['\\.. 1.0 3', '[1.0, 2.0, 3.0]'],
    ['\\.. -1.5 0.5 | reverse', '[0.5, -0.5, -1.5]'],
    ['\\.. 9007199254740991 9007199254740993', '[9007199254740991, 9007199254740992, 9007199254740993]'],
    ['\\.. 0 100000000000000000000 | tail | size', '100000000000000000000'],
    ['\\.. 1 100000000000000000001 | reverse | take 2', '[100000000000000000001, 100000000000000000000]'],
    ['\\contains \\.. 0.5 9 8.50', 'true'],
    ['\\contains \\.. 0.5 9 8', 'false'],
    ['\\contains \\.. 0.5 9 9.5', 'false'],
    ['\\contains \\.. 1 9 "2"', 'false'],
    ['\\contains \\.. 1 0 0', 'false'],
  ])('%s is %s', (source, output) => expect(render(source)).toBe(output));
});

describe('+ leaves its operands as they were', () => {
  test('sequences that grow from the same one', () => {
    const source =
      '\\set a \\+ \\xs 2\\set b \\+ \\a 3\\set c \\+ \\a 4\\set d \\+ 0 \\b\\set e \\+ 9 \\b\\seq {\\a \\b \\c \\d \\e}';
    expect(render(source, { xs: Object.freeze([1]) })).toBe(
      '[[1, 2], [1, 2, 3], [1, 2, 4], [0, 1, 2, 3], [9, 1, 2, 3]]',
    );
  });

  test('a sequence that grows at both ends in a loop', () => {
    const source =
      '\\set xs \\[]\\for \\in i \\.. 1 100000 {\\set xs \\+ \\i \\+ \\xs \\i}\\seq {\\size \\xs \\head \\xs \\. xs 99999}';
    expect(render(source)).toBe('[200000, 100000, 1]');
  });

  test('large objects that grow from the same one', () => {
    const o = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`k${n}`, n]));
    const source =
      '\\set a \\+ \\o \\{x 1}\\set b \\+ \\a \\{x 2 y 3}\\set c \\+ \\a \\{z 4}' +
      '\\for \\in m \\seq {\\a \\b \\c} {\\seq {\\size \\m \\m.k7 \\m.x \\m.y \\m.z}}';
    expect(render(source, { o })).toBe('[51, 7, 1, <nil>, <nil>][52, 7, 2, 3, <nil>][52, 7, 1, <nil>, 4]');
  });

  test('a Map with number keys', () => {
    expect(render('\\+ \\m \\{1 b}', { m: new Map([[1, 'a']]) })).toBe('{"1": "b"}');
  });
});

describe('agreement with BigInt arithmetic', () => {
  const LIMIT = 2n ** 53n;
  const units = fc.oneof(
    fc.bigInt(-99999n, 99999n),
    fc.bigInt(-LIMIT, LIMIT),
    fc.bigInt(-3n, 3n).map((offset) => LIMIT + offset),
  );
  const decimals = fc.tuple(units, fc.integer({ min: 0, max: 16 }));
  const at = ([units, scale], wanted) => units * 10n ** BigInt(wanted - scale);
  const check = (...parts) => fc.assert(fc.property(...parts), { seed: 128, numRuns: 2000 });

  function show([units, scale]) {
    const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, '0');
    const point = digits.length - scale;
    return (units < 0n ? '-' : '') + digits.slice(0, point) + (scale ? `.${digits.slice(point)}` : '');
  }

  test('sums, differences, products and order', () => {
    const all = template(
      '\\set x \\number \\a\\set y \\number \\b\\seq {\\+ \\x \\y \\- \\x \\y \\* \\x \\y \\< \\x \\y}',
    );
    check(decimals, decimals, (a, b) => {
      const scale = Math.max(a[1], b[1]);
      const [x, y] = [at(a, scale), at(b, scale)];
      const results = [show([x + y, scale]), show([x - y, scale]), show([a[0] * b[0], a[1] + b[1]]), `<${x < y}>`];
      expect(all({ a: show(a), b: show(b) })).toBe(`[${results.join(', ')}]`);
    });
  });

  test('a product divided by one factor is the other', () => {
    const quotient = template('\\/ \\number \\product \\number \\b');
    check(decimals, decimals, (a, b) => {
      fc.pre(b[0] !== 0n);
      expect(quotient({ product: show([a[0] * b[0], a[1] + b[1]]), b: show(b) })).toBe(show(a));
    });
  });

  test('rounding half to even', () => {
    const round = template('\\round \\number \\a scale: \\scale');
    check(decimals, fc.integer({ min: 0, max: 16 }), (a, scale) => {
      const fine = at(a, 17);
      const size = fine < 0n ? -fine : fine;
      const unit = 10n ** BigInt(17 - scale);
      const nearest = (size + unit / 2n) / unit;
      const even = size % unit === unit / 2n ? nearest - (nearest % 2n) : nearest;
      expect(round({ a: show(a), scale })).toBe(show([fine < 0n ? -even : even, scale]));
    });
  });

  test('prices and quantities as JavaScript numbers', () => {
    const line = template(
      '\\set amount \\* \\price \\qty\\seq {\\* \\qty \\price \\+ \\amount \\amount \\round \\price scale: 2}',
    );
    check(fc.integer(), fc.integer(), (cents, qty) => {
      const scale = cents % 10 ? 2 : cents % 100 ? 1 : 0;
      const amount = (BigInt(cents) * BigInt(qty)) / 10n ** BigInt(2 - scale);
      const results = [show([amount, scale]), show([2n * amount, scale]), show([BigInt(cents), 2])];
      expect(line({ price: cents / 100, qty })).toBe(`[${results.join(', ')}]`);
    });
  });

  test('a JavaScript number stands for the digits that String shows', () => {
    const both = template('\\seq {\\* \\x 1 \\x}');
    const doubles = fc.oneof(
      fc.integer().map((cents) => cents / 100),
      fc.double({ min: 1, max: 1e17, noNaN: true }),
    );
    check(doubles, (x) => {
      expect(both({ x })).toBe(`[${x}, ${x}]`);
    });
  });
});
