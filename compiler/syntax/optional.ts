import { type Syntax, unwrap } from './tree.js';

/** The same value, but it may be missing: as a test, or where a fallback follows. */
export function optional(argument: Syntax): Syntax {
  const node = unwrap(argument);
  if (node.kind === 'variable' && node.requires) return { ...node, requires: undefined };
  if (node.kind === 'index' || node.kind === 'length')
    return { ...node, target: optional(node.target), isRequired: false };
  return argument;
}
