import { helper } from '../ir/build.js';
import type { Node, Routine } from '../ir/ir.js';
import { mapChildren, rewrite } from '../ir/walk.js';

function visit(original: Node): Node {
  const node = mapChildren(original, visit);
  // A loop must not see its own body shorten or lengthen what it runs over.
  if (node.kind === 'loop') return { ...node, over: helper('snapshot', [node.over], node.over.span) };
  const givesData =
    node.kind === 'name' ||
    node.kind === 'field' ||
    (node.kind === 'call' && (node.command || node.run.name === 'index' || node.run.name === 'fieldAt'));
  const makesArray = node.kind === 'operation' && node.operator === 'array';
  return givesData || makesArray ? helper('own', [node], node.span) : node;
}

/** For a template whose commands change sequences: every sequence that it gets becomes an array of the render's own. */
export const ownSequences = (main: Routine): Routine => rewrite(main, visit);
