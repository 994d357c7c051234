// What only templates of the modern edition call.

export { containsAsNil, distinctAsNil, equalAsNil, unequalAsNil } from './equality.js';
export { absent, known, unlessMissing } from './names.js';
export { elementAt, lengthOf } from './parts.js';
export { isTruthy } from './truth.js';
