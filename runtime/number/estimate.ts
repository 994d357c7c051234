import { KIND } from '../values/kind.js';
import { Exact, POWERS, toExact } from './exact.js';

/** Twice the most by which rounding to a double moves a value, relative to it. */
export const SLACK = Number.EPSILON;
/** Covers the doubles so near zero that they have fewer digits. */
export const LEAST_ERROR = 1e-150;

export interface Calculation {
  (a: unknown, b: unknown): unknown;
  /** A quicker way to the result's display form, for the operands that it takes. */
  readonly text?: (a: unknown, b: unknown) => string | undefined;
}

/**
 * A result whose digits are not worked out yet. Most quotients are only rounded or compared, and a double with a known
 * error nearly always decides that. Whatever asks for the digits gets the same as if there had been no delay.
 */
export class Estimate {
  declare readonly near: number;
  /** The true value is no further than this from `near`. */
  declare readonly error: number;
  /** The length of the longest chain of calculations that it waits for. */
  declare depth: number;
  declare private calculate: Calculation;
  declare private a: unknown;
  declare private b: unknown;
  declare private result: Exact | undefined;

  constructor(near: number, error: number, calculate: Calculation, a: unknown, b: unknown) {
    this.near = near;
    this.error = error;
    this.depth = Math.max(depthOf(a), depthOf(b)) + 1;
    this.calculate = calculate;
    this.a = a;
    this.b = b;
    this.result = undefined;
  }

  get [KIND](): 'number' {
    return 'number';
  }

  get units(): number | bigint {
    return this.exact().units;
  }

  get scale(): number {
    return this.exact().scale;
  }

  toString(): string {
    return this.calculate.text?.(this.a, this.b) ?? this.exact().toString();
  }

  private exact(): Exact {
    if (this.result) return this.result;
    this.result = toExact(this.calculate(this.a, this.b));
    this.a = this.b = undefined;
    this.depth = 0;
    return this.result;
  }
}

function depthOf(operand: unknown): number {
  if (typeof operand !== 'object') return 0;
  if (operand instanceof Estimate) return operand.depth;
  return Array.isArray(operand) ? operand.reduce((most, term) => Math.max(most, depthOf(term)), 0) : 0;
}

/** A double within `errorOf` of the value; NaN for anything else than an everyday number. */
export function nearOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (value instanceof Estimate) return value.near;
  return value instanceof Exact && typeof value.units === 'number' ? value.units / POWERS[value.scale] : Number.NaN;
}

export const errorOf = (value: unknown, near: number): number =>
  value instanceof Estimate ? value.error : Math.abs(near) * SLACK + LEAST_ERROR;
