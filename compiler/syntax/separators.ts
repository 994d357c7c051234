import { trimWhitespace } from '../../runtime/values/whitespace.js';
import { hasState } from '../commands/signature.js';
import { written } from './scanner.js';
import type { Syntax } from './tree.js';

export const isCommand = ({ kind }: Syntax): boolean => kind !== 'text' && kind !== 'group';

/** Whether a command, or one among its arguments, uses what the render keeps between commands. */
function acts(node: Syntax): boolean {
  switch (node.kind) {
    case 'call':
      return hasState(node.command) || node.args.some(acts);
    case 'group':
      return node.body.some(acts);
    case 'sequence':
      return node.items.some(acts);
    case 'lambda':
      return acts(node.body);
    default:
      return node.kind === 'set';
  }
}

/** Going by the source, so that an escaped space still counts as text. */
export const isSeparator = (node: Syntax): boolean => node.kind === 'text' && !trimWhitespace(written(node));

/** For imperative packs: removes the whitespace at the end of `body`, if it only separates `next` from another command. */
export function dropSeparator(body: Syntax[], next: Syntax): void {
  const index = body.findLastIndex((node) => !isSeparator(node));
  if (index >= 0 && isCommand(body[index]) && (acts(body[index]) || acts(next))) body.length = index + 1;
}
