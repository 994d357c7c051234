import { fail } from '../error.js';
import { spend } from '../limits.js';
import { simplest } from '../math/small.js';
import { digitsOf, fromUnits, toExact } from '../number/exact.js';
import { current, stateOf } from '../render.js';
import { countItems, itemAt } from './items.js';
import { readWhole, typeOf } from './operands.js';

const WORD = 2 ** 32;
const MAX_DIGITS = 1000;

/** Gives 32 random bits at a time. With a seed it is the sfc32 generator, the same on every engine. */
function makeSource(): () => number {
  const seed = current.options?.seed;
  if (seed === undefined) return () => Math.floor(Math.random() * WORD);
  let [a, b, c, counter] = [0, 0, 0, 1];
  const next = (): number => {
    const word = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word >>> 0;
  };
  for (const character of `${seed}`) {
    c ^= character.codePointAt(0) as number;
    next();
  }
  // Seeds that are alike need some rounds to drift apart.
  for (let round = 0; round < 16; round++) next();
  return next;
}

/** From 0 to `bound` - 1. A draw that is too high is thrown away, since a remainder would favour low numbers. */
function drawBelow(bound: bigint): bigint {
  const next = stateOf('random', makeSource);
  const bits = (bound - 1n).toString(2).length;
  spend(bits / 32);
  for (;;) {
    let draw = 0n;
    for (let drawn = 0; drawn < bits; drawn += 32) draw = (draw << 32n) | BigInt(next());
    draw = BigInt.asUintN(bits, draw);
    if (draw < bound) return draw;
  }
}

export const RandomBit = (): number => stateOf('random', makeSource)() >>> 31;

export function Random(x: unknown): unknown {
  const type = typeOf(x);
  if (type === 'nil') return undefined;
  if (type !== 'N') return itemAt(x, Number(drawBelow(BigInt(countItems('Random', x)))));
  const bound = toExact(readWhole('Random', x));
  if (bound.units < 1 || digitsOf(bound).length - bound.scale > MAX_DIGITS) {
    fail('out-of-range', `\\Random needs a number of at least 1 and at most ${MAX_DIGITS} digits, but got ${x}`);
  }
  return simplest(fromUnits(drawBelow(BigInt(bound.units) * 10n ** BigInt(-bound.scale)), 0));
}
