// What modules with bytes output import. Each name is a promise to the modules that users have stored.
export { finish, hold, release, renderBytes, rewind, room, view, written } from './buffer.js';
export { encode, put, putAttribute, putBytes, putDigits, putLink, putText } from './put.js';
export { renderTo } from './sink.js';
