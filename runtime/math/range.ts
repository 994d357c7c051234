import { reserveElements } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { toDouble, toExact } from '../number/exact.js';
import { isWhole } from '../number/integer.js';
import { expectNumbers } from '../number/operands.js';
import { kindOf } from '../values/kind.js';
import { LazySequence } from '../values/lazy-sequence.js';
import { abs, addNumbers, subtract } from './arithmetic.js';
import { floor } from './rounding.js';
import { type Numeric, simplest } from './small.js';

/** Numbers one apart. It holds both ends, so that they stay exact where the length is not. */
export class Range extends LazySequence {
  /** Whether JavaScript's own arithmetic gives every element. */
  private readonly isPlain: boolean;

  constructor(
    private readonly first: Numeric,
    private readonly last: Numeric,
    private readonly step: number,
    readonly length: number,
  ) {
    super();
    this.isPlain = Number.isSafeInteger(first) && Number.isSafeInteger(last) && Number.isSafeInteger(length);
  }

  size(): Numeric {
    return Number.isSafeInteger(this.length) ? this.length : addNumbers(abs(subtract(this.last, this.first)), 1);
  }

  at(index: number): Numeric {
    if (this.isPlain) return (this.first as number) + this.step * index;
    if (index === 0) return this.first;
    return index >= this.length - 1 ? this.last : addNumbers(this.first, this.step * index);
  }

  /** From `from` up to but without `to`, both clamped. */
  slice(from: number, to: number): Range {
    const start = Math.max(from, 0);
    const end = Math.min(to, this.length);
    return start < end ? new Range(this.at(start), this.at(end - 1), this.step, end - start) : new Range(0, 0, 1, 0);
  }

  reverse(): Range {
    return new Range(this.last, this.first, -this.step, this.length);
  }

  contains(value: unknown): boolean {
    if (this.length === 0 || kindOf(value) !== 'number') return false;
    if (compareNumbers(value, this.first) * compareNumbers(value, this.last) > 0) return false;
    if (isWhole(this.first)) return isWhole(value);
    const distance = subtract(value, this.first);
    // The distance is rounded to the precision, which can make it whole.
    return isWhole(distance) && compareNumbers(addNumbers(this.first, distance), value) === 0;
  }

  toArray(): Numeric[] {
    reserveElements(this.length);
    const elements: Numeric[] = [];
    for (let index = 0; index < this.length; index++) elements.push(this.at(index));
    return elements;
  }
}

export function range(from: unknown, to: unknown): Range {
  if (Number.isSafeInteger(from) && Number.isSafeInteger(to)) {
    return new Range(from as number, to as number, 1, Math.max((to as number) - (from as number) + 1, 0));
  }
  const [start, end] = expectNumbers('..', from, to);
  if (compareNumbers(start, end) > 0) return new Range(0, 0, 1, 0);
  const distance = subtract(end, start);
  let steps = toExact(distance).scale > 0 ? floor(distance) : distance;
  // The distance is rounded to the precision, which can carry it up to a whole number.
  if (steps !== 0 && compareNumbers(addNumbers(start, steps), end) > 0) steps = subtract(steps, 1);
  const first = simplest(start);
  return new Range(first, steps === 0 ? first : addNumbers(first, steps), 1, toDouble(toExact(steps)) + 1);
}
