import type { Command } from '../commands/signature.js';
import { type Call, type Syntax, unwrap } from '../syntax/tree.js';

/** Whether a command's result can be or hold a text. */
export const givesText = ({ result }: Command): boolean =>
  !result || result.some((type) => type === 'text' || type === 'sequence' || type === 'object');

/** Whether the author wrote all that goes into a value. It goes by the syntax, so optimising cannot change it. */
export function isAuthored(node: Syntax): boolean {
  switch (node.kind) {
    case 'text':
      return true;
    case 'literal':
      return !node.isData;
    case 'group':
      return node.body.every(isAuthored);
    case 'sequence':
    case 'object':
      return node.items.every(isAuthored);
    case 'call':
      return !node.command.effect && node.command.trust !== 'data' && inputsOf(node).every(isAuthored);
    default:
      return false;
  }
}

const inputsOf = ({ args, options }: Call): Syntax[] => [...args, ...options.filter((option) => option !== undefined)];

/** Whether a value that is not authored might still turn out to be a trusted text. */
export function mayBeTrusted(argument: Syntax): boolean {
  const node = unwrap(argument);
  if (node.kind === 'call') return node.command.result?.includes('text') ?? true;
  return node.kind !== 'sequence' && node.kind !== 'object' && node.kind !== 'lambda';
}
