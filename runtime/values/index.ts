// How compiled modules read and show data.
export { display, inDigits } from './display.js';
export { expectList } from './expect.js';
export { fields, guardedFields, guardedSpread, spread } from './fields.js';
export { isTrue } from './kind.js';
export { fieldAt } from './paths.js';
