// What compiled modules import for arithmetic. Each name is a promise to the modules that users have stored.
export { add } from './add.js';
export { abs, divide, max, min, multiply, negate, subtract, sum, toNumber } from './arithmetic.js';
export { power } from './power.js';
export { range } from './range.js';
export { remainder } from './remainder.js';
export { ceil, floor, round, toInteger } from './rounding.js';
