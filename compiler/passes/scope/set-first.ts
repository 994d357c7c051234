import type { Node } from '../../ir/ir.js';
import { forEachNode } from '../../ir/walk.js';

/**
 * The globals that the main routine sets before anything can read them, so that the data's own values under those
 * names, which may be getters, are never asked for. `free` holds the names that a routine may read.
 */
export function findSetFirst(body: Node, free: ReadonlySet<string>): Set<string> {
  const found = new Set<string>();
  const read = new Set<string>();
  let hasInvoked = false;
  const visit = (statement: Node): void => {
    if (statement.kind === 'sequence') {
      statement.items.forEach(visit);
      return;
    }
    if (statement.kind === 'let' && statement.bindings.length === 0) {
      visit(statement.body);
      return;
    }
    forEachNode(statement, (node) => {
      if (node.kind === 'name') read.add(node.name);
      hasInvoked ||= node.kind === 'invoke';
    });
    if (statement.kind !== 'set') return;
    if (!read.has(statement.name) && !(hasInvoked && free.has(statement.name))) found.add(statement.name);
  };
  visit(body);
  return found;
}
