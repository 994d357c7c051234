// What compiled modules import for arithmetic. Each name is a promise to the modules that users have stored.
export { abs, divide, max, min, negate, subtract, sum, toNumber } from './arithmetic.js';
export { add, multiply, round } from './money.js';
export { power } from './power.js';
export { range } from './range.js';
export { remainder } from './remainder.js';
export { ceil, floor, toInteger } from './rounding.js';
