export { stream } from '../stream/index.js';
