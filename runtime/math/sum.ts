import { type Estimate, errorOf, nearOf, SLACK } from '../number/estimate.js';
import { POWERS } from '../number/exact.js';
import { numberOf } from '../number/operands.js';
import { isSafe, NOT_SMALL, scaleOf, unitsOf } from '../number/units.js';
import { expectList, wrongType } from '../values/expect.js';
import { addNumbers } from './arithmetic.js';
import { defer } from './deferred.js';
import { type Numeric, small } from './small.js';

/** Keeps the total as units and a scale for as long as those are small, and makes no object on the way. */
export function sum(numbers: unknown): Numeric | Estimate {
  const terms = expectList('sum', numbers);
  let units = 0;
  let scale = 0;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    const own = scaleOf(term);
    if (own === NOT_SMALL) return longSum(small(units, scale), terms.slice(index));
    const finer = Math.max(scale, own);
    const x = units * POWERS[finer - scale];
    const y = unitsOf(term, own) * POWERS[finer - own];
    if (!isSafe(Math.abs(x) + Math.abs(y))) return longSum(small(units, scale), terms.slice(index));
    units = x + y;
    scale = finer;
  }
  return small(units, scale);
}

function longSum(start: Numeric, terms: readonly unknown[]): Numeric | Estimate {
  let near = nearOf(start);
  let error = errorOf(start, near);
  for (const term of terms) {
    const x = nearOf(term);
    near += x;
    error += errorOf(term, x) + Math.abs(near) * SLACK;
  }
  return defer(near, error, exactSum, start, terms);
}

function exactSum(start: unknown, terms: unknown): Numeric {
  let total = start as Numeric;
  for (const term of terms as readonly unknown[]) {
    total = addNumbers(total, numberOf(term) ?? wrongType('sum', 'a number as each element', term));
  }
  return total;
}
