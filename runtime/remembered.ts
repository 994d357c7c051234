import { spend } from './limits.js';
import { current, stateOf } from './render.js';

const MOST_ENTRIES = 500;
const LONGEST_KEY = 1000;
const FREE_MISSES = 64;
const STEPS_PER_MISS = 2000;

/** A cache of bounded size around `make`, whose keys may come from data. */
export function remembered<Value>(make: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    let value = cache.get(key);
    if (value !== undefined) return value;
    // An ordinary template costs the same whether the cache is warm or not; one that churns it pays.
    if (current.budget && ++stateOf('caches', () => ({ misses: 0 })).misses > FREE_MISSES) spend(STEPS_PER_MISS);
    value = make(key);
    if (cache.size >= MOST_ENTRIES) cache.clear();
    if (key.length <= LONGEST_KEY) cache.set(key, value);
    return value;
  };
}
