import type { Compilation } from '../compilation.js';
import type { Tree } from '../syntax/tree.js';
import { Findings } from './findings.js';
import { checkOpening } from './rules/opening.js';
import { Tracker } from './trail.js';
import { Walk } from './walk.js';

/** Warns of what is legal and nearly always a mistake. It comes last, and puts all of the warnings in order. */
export function lint(tree: Tree, compilation: Compilation): void {
  const findings = new Findings(compilation);
  new Walk(findings, new Tracker(compilation, tree)).run([tree.unit, ...tree.macros.toReversed()]);
  checkOpening(tree.unit, findings);
  findings.report();
}
