import { errorOf, nearOf } from './estimate.js';
import { digitsOf, type Exact, POWERS, signOf, toExact, trailingZeros, unitsText } from './exact.js';

const order = <Ordered>(a: Ordered, b: Ordered): number => (a < b ? -1 : a > b ? 1 : 0);

/** Never lines the two up, which for distant exponents would take billions of zeros. */
function compareSizes(a: Exact, b: Exact): number {
  const left = digitsOf(a);
  const right = digitsOf(b);
  const width = Math.max(left.length, right.length);
  return (
    order(left.length - a.scale, right.length - b.scale) || order(left.padEnd(width, '0'), right.padEnd(width, '0'))
  );
}

/** -1, 0 or 1 for any two values whose kind is `number`. */
export function compareNumbers(a: unknown, b: unknown): number {
  if (Number.isFinite(a) && Number.isFinite(b)) return order(a, b);
  const x = nearOf(a);
  const y = nearOf(b);
  if (Math.abs(x - y) > 2 * (errorOf(a, x) + errorOf(b, y))) return x < y ? -1 : 1;
  return compareExactly(toExact(a), toExact(b));
}

function compareExactly(left: Exact, right: Exact): number {
  const shift = left.scale - right.scale;
  if (typeof left.units === 'number' && typeof right.units === 'number' && Math.abs(shift) < POWERS.length) {
    // A product that is rounded is past the safe integers, so it still orders rightly.
    return order(left.units * POWERS[Math.max(-shift, 0)], right.units * POWERS[Math.max(shift, 0)]);
  }
  const sign = signOf(left);
  if (sign === 0 || sign !== signOf(right)) return order(sign, signOf(right));
  return sign > 0 ? compareSizes(left, right) : compareSizes(right, left);
}

/** The same key for numbers of equal value: the JavaScript number that stands for it, if there is one. */
export function numberKey(number: unknown): number | string {
  if (Number.isFinite(number)) return (number as number) + 0;
  const exact = toExact(number);
  const key = shortestSource(exact);
  const nearest = Number(key);
  return Number.isFinite(nearest) && shortestSource(toExact(nearest)) === key ? nearest + 0 : key;
}

function shortestSource({ units, scale }: Exact): string {
  if (!units) return '0';
  const written = unitsText(units);
  const zeros = trailingZeros(written);
  return `${written.slice(0, written.length - zeros)}e${zeros - scale}`;
}
