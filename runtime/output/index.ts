// The frame of a render.
export { MarkupBuilder, TextBuilder } from './builders.js';
export { finish, hold, render, settle } from './string.js';
