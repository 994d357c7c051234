import type { Compilation } from '../../compilation.js';
import type { Routine } from '../../ir/ir.js';
import type { Mode } from '../../ir/mode.js';
import { HtmlPlacer } from './html/placer.js';

/** Reads the author's text in the template's format, and gives each written value the escaper of its place. */
export function placeValues(main: Routine, mode: Mode, compilation: Compilation): Routine {
  return mode.escapes ? new HtmlPlacer(mode, compilation).place(main) : main;
}
