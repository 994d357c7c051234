import { kindOf } from '../../runtime/values/kind.js';
import { type RuntimeFunction, runtime } from '../commands/signature.js';
import type { Span } from '../diagnostics/source.js';
import type { Node } from './ir.js';

/** Whether it is known to hold no other value. */
const isScalar = (node: Node): boolean =>
  node.kind === 'constant' && kindOf(node.value) !== 'sequence' && kindOf(node.value) !== 'object';

function meetsNull({ module, name }: RuntimeFunction, args: readonly Node[]): boolean {
  if (module) return false;
  // An operand that is null itself has been made nil already.
  return name === 'equal' || name === 'unequal' ? !args.some(isScalar) : name === 'contains' || name === 'distinct';
}

/** The function for a call at `span`. In a modern file, those that compare take null for nil inside structures too. */
export const comparingAt = (span: Span, run: RuntimeFunction, args: readonly Node[]): RuntimeFunction =>
  span.source.edition === 'modern' && meetsNull(run, args) ? runtime(`${run.name}AsNil`) : run;
