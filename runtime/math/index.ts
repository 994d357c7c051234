// What compiled modules import for arithmetic. Each name is a promise to the modules that users have stored.
export { max, min, toNumber } from './arithmetic.js';
export { abs, divide, negate, power } from './deferred.js';
export { add, multiply, round, subtract } from './money.js';
export { range } from './range.js';
export { remainder } from './remainder.js';
export { ceil, floor, toInteger } from './rounding.js';
export { sum } from './sum.js';
