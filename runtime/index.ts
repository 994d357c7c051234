// What compiled modules import. Each name is a promise to the modules that users have stored: add, never change.
export { BackslashError, locate } from './error.js';
export { safe } from './html/trust.js';
export { enter, type Limits, type RenderOptions } from './render.js';
