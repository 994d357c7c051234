import { COMPILE_ERRORS } from './codes/compile.js';
import { FILE_ERRORS } from './codes/files.js';
import { PLACE_ERRORS, PLACE_RENDER_ERRORS, PLACE_WARNINGS } from './codes/places.js';
import { RENDER_ERRORS } from './codes/render.js';
import { WARNINGS } from './codes/warnings.js';

/** Every code, with what it means and what to do. Codes are a promise: add to them, and never rename one. */
export const CATALOGUE = {
  ...COMPILE_ERRORS,
  ...PLACE_ERRORS,
  ...FILE_ERRORS,
  ...RENDER_ERRORS,
  ...PLACE_RENDER_ERRORS,
  ...WARNINGS,
  ...PLACE_WARNINGS,
};

export type Code = keyof typeof CATALOGUE;
