// What only templates of the modern edition call.

export { absent, known, unlessMissing } from './names.js';
export { elementAt, lengthOf } from './parts.js';
export { isTruthy } from './truth.js';
