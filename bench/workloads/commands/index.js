// Pages that spend their time in commands. `peer` writes a page in the dialect of an engine whose expressions are
// JavaScript, where `h` is engines/helpers.js.
export { articles } from './articles.js';
export { comments } from './comments.js';
export { config } from './config.js';
export { form } from './form.js';
export { mail } from './mail.js';
export { orders } from './orders.js';
export { prose } from './prose.js';
export { report } from './report.js';
export { sorted } from './sorted.js';
export { state } from './state.js';
