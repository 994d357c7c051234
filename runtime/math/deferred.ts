// Arithmetic as compiled modules call it. A result that the quick tier cannot hold stays an `Estimate`, whose digits
// the general tier works out only if something asks for them.
import { type Calculation, Estimate, errorOf, LEAST_ERROR, nearOf, SLACK } from '../number/estimate.js';
import { current } from '../render.js';
import * as exactly from './arithmetic.js';
import { quotientText } from './long-division.js';
import { power as exactPower, smallPower } from './power.js';
import { type Numeric, smallProduct, smallQuotient, smallSum } from './small.js';

type Result = Numeric | Estimate;

/** A running total would otherwise hold all its terms, and overflow the stack when it is worked out. */
const MAX_DEPTH = 16;
const MAX_ERROR = 1e100;
/** Up to here, the error of a power grows no faster than twice its exponent. */
const MAX_EXPONENT = 1000;

/**
 * `carried` is the error that the operands bring, and NaN if one is no everyday number. Under a budget nothing waits,
 * so that the work is paid for where it is asked for, and a constant that the compiler folds has its digits.
 */
export function defer(near: number, carried: number, calculate: Calculation, a: unknown, b?: unknown): Result {
  const error = carried + Math.abs(near) * SLACK + LEAST_ERROR;
  if (error < MAX_ERROR && !current.budget) {
    const estimate = new Estimate(near, error, calculate, a, b);
    if (estimate.depth <= MAX_DEPTH) return estimate;
  }
  return calculate(a, b) as Numeric;
}

/** Undefined unless both are everyday numbers, since `\+` takes other values too. */
export const sumOf = (a: unknown, b: unknown): Result | undefined => smallSum(a, b, 1) ?? deferredSum(a, b);

function deferredSum(a: unknown, b: unknown): Result | undefined {
  const x = nearOf(a);
  const y = nearOf(b);
  return Number.isNaN(x + y) ? undefined : defer(x + y, errorOf(a, x) + errorOf(b, y), exactly.addNumbers, a, b);
}

export const differenceOf = (a: unknown, b: unknown): Result => smallSum(a, b, -1) ?? deferredDifference(a, b);

function deferredDifference(a: unknown, b: unknown): Result {
  const x = nearOf(a);
  const y = nearOf(b);
  return defer(x - y, errorOf(a, x) + errorOf(b, y), exactly.subtract, a, b);
}

export const productOf = (a: unknown, b: unknown): Result => smallProduct(a, b) ?? deferredProduct(a, b);

function deferredProduct(a: unknown, b: unknown): Result {
  const x = nearOf(a);
  const y = nearOf(b);
  const dx = errorOf(a, x);
  const dy = errorOf(b, y);
  return defer(x * y, Math.abs(x) * dy + Math.abs(y) * dx + dx * dy, exactly.multiply, a, b);
}

const division: Calculation = /* @__PURE__ */ Object.assign((a: unknown, b: unknown) => exactly.divide(a, b), {
  text: quotientText,
});

export function divide(a: unknown, b: unknown): Result {
  const x = nearOf(a);
  const y = nearOf(b);
  // Most quotients that end do so within a few decimals. The others are found when their digits are asked for.
  const shifted = (x / y) * 10_000;
  const ended = Math.abs(shifted - Math.floor(shifted + 0.5)) < 1e-4 ? smallQuotient(a, b) : undefined;
  if (ended !== undefined) return ended;
  const dy = errorOf(b, y);
  // A divisor that may be zero must fail here, not where the result is used.
  if (!(Math.abs(y) > 4 * dy)) return exactly.divide(a, b);
  return defer(x / y, (errorOf(a, x) + Math.abs(x / y) * dy) / (Math.abs(y) - dy), division, a, b);
}

export const power = (base: unknown, exponent: unknown): Result =>
  smallPower(base, exponent) ?? deferredPower(base, exponent);

function deferredPower(base: unknown, exponent: unknown): Result {
  const x = nearOf(base);
  const count = Number.isInteger(exponent) ? Math.abs(exponent as number) : Number.NaN;
  const relativeError = 2 * count * (errorOf(base, x) / Math.abs(x) + SLACK);
  if (!(count <= MAX_EXPONENT && relativeError < 1e-6)) return exactPower(base, exponent);
  // Not `**`, whose error no standard bounds.
  let near = 1;
  for (let rest = count, square = x; rest; rest >>= 1, square *= square) if (rest & 1) near *= square;
  if (!(Math.abs(near) > 1 / MAX_ERROR && Math.abs(near) < MAX_ERROR)) return exactPower(base, exponent);
  if ((exponent as number) < 0) near = 1 / near;
  return defer(near, Math.abs(near) * relativeError, exactPower, base, exponent);
}

export const negate = (value: unknown): Result =>
  value instanceof Estimate ? defer(-value.near, value.error, exactly.negate, value) : exactly.negate(value);

export const abs = (value: unknown): Result =>
  value instanceof Estimate ? defer(Math.abs(value.near), value.error, exactly.abs, value) : exactly.abs(value);
