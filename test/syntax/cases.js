import { check } from 'backslashc';
import { failure, inMemory, rendered } from '../support/variants.js';

export const { raw } = String;

export const DATA = {
  a: 1,
  b: 2,
  on: true,
  off: false,
  none: null,
  name: 'Ada',
  xs: [1, 2],
  empty: [],
  users: [
    { name: 'Ada', role: 'admin', age: 36 },
    { name: 'Bo', role: 'guest', age: 0 },
  ],
};

const optionsOf = (files = {}, more = {}) => ({ ...inMemory(files), edition: 'modern', escape: 'none', ...more });

/** A modern template's text, error and diagnostics, with `files` to include. */
export const textOf = (source, files, more) => rendered(source, DATA, optionsOf(files, more));
export const failureOf = (source, files, more) => failure(source, DATA, optionsOf(files, more));
export const diagnosticsOf = (source, files, more) => check(source, optionsOf(files, more));
