import type { Compilation } from '../../compilation.js';
import type { Routine } from '../../ir/ir.js';
import type { Mode } from '../../ir/mode.js';
import { CsvPlacer } from './data/csv.js';
import { JsonPlacer } from './data/json.js';
import { YamlPlacer } from './data/yaml.js';
import { HtmlPlacer } from './html/placer.js';

/** Reads the author's text in the template's format, and gives each written value the escaper of its place. */
export function placeValues(main: Routine, mode: Mode, compilation: Compilation): Routine {
  if (mode.escapes) return new HtmlPlacer(mode, compilation).place(main);
  if (mode.format === 'json') return new JsonPlacer(mode, compilation, main).run(main).main;
  if (mode.format === 'yaml') return new YamlPlacer(mode, compilation, main).run(main).main;
  return mode.format ? new CsvPlacer(mode, compilation, main).run(main).main : main;
}
