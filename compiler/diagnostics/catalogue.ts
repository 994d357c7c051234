import { COMPILE_ERRORS } from './codes/compile.js';
import { FILE_ERRORS } from './codes/files.js';
import { MODERN_ERRORS, READER_WARNINGS } from './codes/modern.js';
import { PLACE_ERRORS, PLACE_RENDER_ERRORS, PLACE_WARNINGS } from './codes/places.js';
import { RENDER_ERRORS } from './codes/render.js';
import { WARNINGS } from './codes/warnings.js';

/** The codes by when they are given, as the reference lists them. */
export const SECTIONS = {
  compiling: { ...COMPILE_ERRORS, ...MODERN_ERRORS, ...PLACE_ERRORS },
  files: FILE_ERRORS,
  rendering: { ...RENDER_ERRORS, ...PLACE_RENDER_ERRORS },
  warnings: { ...WARNINGS, ...READER_WARNINGS, ...PLACE_WARNINGS },
};

/** Every code, with what it means and what to do. Codes are a promise: add to them, and never rename one. */
export const CATALOGUE = { ...SECTIONS.compiling, ...SECTIONS.files, ...SECTIONS.rendering, ...SECTIONS.warnings };

export type Code = keyof typeof CATALOGUE;
