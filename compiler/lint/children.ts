import type { Syntax } from '../syntax/tree.js';

const NONE: readonly Syntax[] = [];

/** The nodes directly inside one, without the bodies of the macros and files that it calls. */
export function childrenOf(node: Syntax): readonly (Syntax | undefined)[] {
  switch (node.kind) {
    case 'group':
      return node.body;
    case 'call':
      return node.options.length > 0 ? [...node.args, ...node.options] : node.args;
    case 'lambda':
      return [node.body];
    case 'invoke':
      return node.args;
    case 'computed-include':
      return [node.path];
    case 'sequence':
    case 'object':
      return node.items;
    case 'index':
      return [node.target, node.key];
    case 'length':
    case 'path':
      return [node.target];
    case 'set':
      return [node.value];
    case 'choice':
      return [node.subject, ...node.branches.flatMap(({ test, body }) => [test, body]), node.otherwise];
    case 'and':
    case 'or':
    case 'not':
      return node.operands;
    case 'loop':
      return [node.over, node.body, node.otherwise];
    default:
      return NONE;
  }
}
