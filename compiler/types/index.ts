import type { CompileOptions } from '../options.js';
import type { Tree } from '../syntax/tree.js';
import { Analysis } from './analysis.js';
import { declare } from './declaration.js';
import { shapeOf } from './shape.js';

/** The module's `.d.ts` and the names that it may read from its data, both from how the template uses them. */
export function describeData(tree: Tree, options: CompileOptions): { types: string; variables: string[] } {
  const data = shapeOf(new Analysis().run(tree.unit));
  return { types: declare(data, options.output ?? 'string'), variables: [...data.fields.keys()].sort() };
}
