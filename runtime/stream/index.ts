// What modules with stream output import, beside the writers of bytes. Each name is a promise to stored modules.
export { callPack, cutting, fieldAt, handingOn, sorting } from './commands.js';
export { choosing, each, filter, filtered, find, grouping, map, mapped, reducing } from './lambdas.js';
export { counted, forloop, isFeed, leave, looped } from './loops.js';
export { after, isFull, pause } from './outbox.js';
export { isPending, settled } from './promises.js';
export { renderStream } from './render.js';
export { first, isAsync, listed, viewed } from './sequences.js';
export { isReady, isScalar, owned, serialised, whole } from './whole.js';
