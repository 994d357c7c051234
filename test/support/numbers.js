// Numbers of every form that the runtime reads, for tests of its own modules.
import fc from 'fast-check';
import { fromUnits } from '../../lib/runtime/number/exact.js';

export const modes = fc.constantFrom(
  ...['HALF_EVEN', 'HALF_UP', 'HALF_DOWN', 'UP', 'DOWN', 'CEILING', 'FLOOR', 'UNNECESSARY'],
);

const exacts = (units) => fc.tuple(units, fc.integer({ min: -2, max: 17 })).map((parts) => fromUnits(...parts));
const SAFE = 2n ** 53n;

export const numbers = fc.oneof(
  fc.integer({ min: -12, max: 12 }),
  fc.integer({ min: -1e7, max: 1e7 }).map((cents) => cents / 100),
  fc.integer({ min: -1e5, max: 1e5 }).map((units) => (units * 10 + 5) / 1000),
  fc.tuple(fc.integer(), fc.integer({ min: 1, max: 999 })).map(([a, b]) => a / b),
  fc.maxSafeInteger(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  exacts(fc.bigInt(-99_999n, 99_999n)),
  exacts(fc.bigInt(-SAFE - 9n, SAFE + 9n)),
);

/** A double's digits as `String` shows them, read without the runtime's short cuts. */
export function exactOf(number) {
  if (typeof number !== 'number') return number;
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(`${number}`);
  return fromUnits(BigInt(whole + fraction), fraction.length - exponent);
}

/** What `action` gives, or the code that it fails with. */
export function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== 'BackslashError') throw error;
    return error.code;
  }
}
