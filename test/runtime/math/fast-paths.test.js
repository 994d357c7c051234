// The quick tier and the estimates against the general tier, and the general tier's division against decimal.js.
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as quick from '../../../lib/runtime/math/index.js';
import { power } from '../../../lib/runtime/math/power.js';
import { rescaleWide } from '../../../lib/runtime/math/rescale.js';
import { opposite, toPrecision, wideProduct, wideQuotient, wideSum } from '../../../lib/runtime/math/wide.js';
import { compareNumbers } from '../../../lib/runtime/number/compare.js';
import { Estimate } from '../../../lib/runtime/number/estimate.js';
import { decimal, decimalSource, Exact, fromUnits, toExact } from '../../../lib/runtime/number/exact.js';
import { numberText } from '../../../lib/runtime/values/number-text.js';
import { check } from '../../support/fuzz.js';
import { exactOf, modes, numbers, outcome } from '../../support/numbers.js';

const spelt = (number) => decimalSource(toExact(number));
const magnitude = (exact) => (exact.units < 0 ? opposite(exact) : exact);

const GENERAL = {
  add: wideSum,
  subtract: (a, b) => wideSum(a, opposite(b)),
  multiply: (a, b) => wideProduct(a, b),
  divide: (a, b) => wideQuotient(a, b),
  negate: (a) => toPrecision(opposite(a)),
  abs: (a) => toPrecision(magnitude(a)),
  power: (a, count) => toExact(power(a, count)),
  sum: (terms) => terms.reduce(wideSum, new Exact(0, 0)),
};

const { formula: formulas } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    numbers,
    fc.tuple(fc.constant('divide'), tie('formula'), tie('formula')),
    fc.tuple(fc.constantFrom('add', 'subtract', 'multiply'), tie('formula'), tie('formula')),
    fc.tuple(fc.constantFrom('negate', 'abs'), tie('formula')),
    fc.tuple(fc.constant('power'), tie('formula'), fc.integer({ min: -4, max: 12 })),
    fc.array(tie('formula'), { maxLength: 4 }).map((terms) => ['sum', ...terms]),
    // Lands on a whole number or a half, or a last digit away from one.
    fc.tuple(numbers, numbers).map(([a, b]) => ['multiply', ['divide', a, b], b]),
  ),
}));

function evaluate(formula, tier, read) {
  if (!Array.isArray(formula)) return read(formula);
  const [name, ...parts] = formula;
  const operands = parts.map((part) => evaluate(part, tier, read));
  return name === 'sum' ? tier.sum(operands) : tier[name](...operands);
}

const quickly = (formula) => evaluate(formula, quick, (number) => number);
const generally = (formula) => evaluate(formula, GENERAL, exactOf);

function agree(first, second) {
  expect(outcome(first)).toBe(outcome(second));
}

test('a formula has the same digits and scale', () => {
  const property = (formula) =>
    agree(
      () => spelt(quickly(formula)),
      () => spelt(generally(formula)),
    );
  check(fc.property(formulas, property), 2000);
});

test('a quotient displays the same', () => {
  const property = (a, b) =>
    agree(
      () => `${quickly(['divide', a, b])}`,
      () => numberText(spelt(generally(['divide', a, b]))),
    );
  const powersOfTwo = fc.integer({ min: 1, max: 45 }).map((exponent) => 2 ** exponent);
  check(fc.property(numbers, fc.oneof(numbers, numbers, powersOfTwo), property), 2000);
});

test('a formula rounds the same', () => {
  const property = (formula, scale, mode) =>
    agree(
      () => spelt(quick.round(quickly(formula), scale, mode)),
      () => spelt(rescaleWide(generally(formula), scale, mode)),
    );
  check(fc.property(formulas, fc.integer({ min: -1, max: 16 }), modes, property), 4000);
});

test.each([
  ['ceil', 'CEILING', quick.ceil],
  ['floor', 'FLOOR', quick.floor],
  ['integer', 'DOWN', quick.toInteger],
])('%s rounds as %s does', (_, mode, toWhole) => {
  const property = (formula) =>
    agree(
      () => spelt(toWhole(quickly(formula))),
      () => spelt(rescaleWide(generally(formula), 0, mode)),
    );
  check(fc.property(formulas, property), 500);
});

test('a formula compares the same', () => {
  const property = (a, b) =>
    agree(
      () => compareNumbers(quickly(a), quickly(b)),
      () => new Decimal(spelt(generally(a))).comparedTo(spelt(generally(b))),
    );
  const nearTwins = fc.tuple(numbers, numbers).map(([a, b]) => [a, ['multiply', ['divide', a, b], b]]);
  check(
    fc.property(fc.oneof(fc.tuple(formulas, formulas), nearTwins), (pair) => property(...pair)),
    1500,
  );
});

test('an estimate is within its error of the result', () => {
  const Wide = Decimal.clone({ precision: 100 });
  const property = (formula) => {
    const result = outcome(() => quickly(formula));
    if (!(result instanceof Estimate)) return;
    const distance = new Wide(result.near.toExponential(99)).minus(spelt(result)).abs();
    expect(distance.toNumber()).toBeLessThanOrEqual(result.error);
  };
  check(fc.property(formulas, property), 1500);
});

test('a quotient has the value that decimal.js gives, and 34 digits unless it ends', () => {
  const Java = Decimal.clone({ precision: 34, rounding: Decimal.ROUND_HALF_EVEN });
  const nines = fc.integer({ min: 30, max: 40 }).map((count) => 10n ** BigInt(count) - 1n);
  const units = fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(10n ** 45n), 10n ** 45n), nines);
  const exacts = fc.tuple(units, fc.integer({ min: -20, max: 40 })).map((parts) => fromUnits(...parts));
  const property = (a, b) => {
    fc.pre(b.units !== 0);
    const quotient = wideQuotient(a, b);
    expect(new Java(spelt(quotient)).toString()).toBe(new Java(spelt(a)).dividedBy(spelt(b)).toString());
    const product = fromUnits(BigInt(quotient.units) * BigInt(b.units), quotient.scale + b.scale);
    if (compareNumbers(product, a) !== 0) expect(`${magnitude(quotient).units}`).toHaveLength(34);
  };
  check(fc.property(exacts, exacts, property), 2000);
});

test('a remainder is the same for operands that the quick tier does not take', () => {
  const foreign = (number) => ({ ...exactOf(number), [Symbol.for('backslash.kind')]: 'number' });
  const property = (a, b) =>
    agree(
      () => spelt(quick.remainder(a, b)),
      () => spelt(quick.remainder(foreign(a), foreign(b))),
    );
  check(fc.property(numbers, numbers, property), 1000);
});

test('a short decimal is read as the same one with a plus sign or an exponent', () => {
  const property = (text) => {
    const short = outcome(() => decimal(text));
    expect(short).toStrictEqual(outcome(() => decimal(`${text}e0`)));
  };
  check(fc.property(fc.stringMatching(/^-?[0-9]{0,10}\.?[0-9.]{0,8}$/), property), 2000);
});

test('a running total of quotients needs no deep stack', () => {
  let total = 0;
  for (let count = 0; count < 30_000; count++) total = quick.add(total, quick.divide(1, 3));
  expect(`${quick.round(total, 6)}`).toBe('10000.000000');
  expect(`${total}`).toMatch(/^9999\.9{20}/);
});
