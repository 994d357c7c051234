export { decimal } from './exact.js';
export { format } from './format.js';
