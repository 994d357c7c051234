import type { Compilation } from '../compilation.js';
import type { Routine } from '../ir/ir.js';
import { Lowering } from '../ir/lower.js';
import { chooseMode } from '../ir/mode.js';
import type { Tree, Unit } from '../syntax/tree.js';
import { fold } from './fold/fold.js';
import { inline } from './inline.js';
import { meter } from './meter.js';
import { ownSequences } from './own-sequences.js';
import { placeValues } from './places/place-values.js';
import { resolveScope } from './scope/resolve.js';
import { shareViews } from './share-views.js';
import { split } from './split.js';
import { awaitValues } from './stream/await-values.js';
import { tidy } from './tidy.js';
import { writeInPlace } from './write-in-place.js';

/** From the syntax tree to the IR that is emitted. Escaping comes first, so that no optimisation can change it. */
export function transform(compilation: Compilation, tree: Tree, role: Routine['role']): Routine {
  const { optimize = true, untrusted = false, output } = compilation.options;
  const isStream = output === 'stream';
  const mode = chooseMode(compilation, tree);
  const mutates = [...tree.commands].some(({ effect }) => effect === 'mutation');
  // Constants are shared between renders, so none may change; and a budget counts the work that the template asks for.
  const folds = optimize && !mutates && !untrusted;

  const run = (unit: Unit, unitRole: Routine['role']): Routine => {
    let main = new Lowering(compilation, mode, (nested) => run(nested, 'gives')).main(unit, unitRole);
    main = placeValues(main, mode, compilation);
    if (mutates) main = ownSequences(main);
    if (optimize) main = inline(main, isStream);
    main = resolveScope(main, compilation);
    if (optimize && !mutates) main = writeInPlace(main, isStream);
    if (folds) main = fold(main);
    if (optimize) main = tidy(main, output);
    if (untrusted) main = meter(main);
    if (isStream && unitRole === 'writes') main = awaitValues(main);
    return optimize ? shareViews(split(main)) : main;
  };
  return run(tree.unit, role);
}
