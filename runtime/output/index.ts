// The frame of a render.
export { MarkupBuilder, TextBuilder } from './builders.js';
export { type TemplateCall, trace } from './calls.js';
export { finish, hold, render, settle } from './string.js';
