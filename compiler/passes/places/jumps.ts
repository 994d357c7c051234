// The jumps that keep their iteration's output. The others go back to where it began, which a loop allows for anyway.
import type { Node } from '../../ir/ir.js';
import { childrenOf } from '../../ir/walk.js';

/** Whether nothing after the statement runs. */
export function alwaysJumps(node: Node): boolean {
  if (node.kind === 'jump') return node.keepsOutput === true;
  if (node.kind === 'sequence') return node.items.some(alwaysJumps);
  if (node.kind === 'let') return alwaysJumps(node.body);
  return node.kind === 'if' && alwaysJumps(node.otherwise) && node.branches.every(({ body }) => alwaysJumps(body));
}

/** Whether a jump can leave the statement, which then cannot become part of one value. */
export function mayJump(node: Node): boolean {
  if (node.kind === 'jump') return node.keepsOutput === true;
  return node.kind !== 'loop' && node.kind !== 'write' && childrenOf(node).some(mayJump);
}
