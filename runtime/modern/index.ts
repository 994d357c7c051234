// What only templates of the modern edition call.
export { lengthOf } from './length.js';
export { absent, known, unlessMissing } from './names.js';
export { isTruthy } from './truth.js';
