import { kindOf } from '../../runtime/values/kind.js';
import { type RuntimeFunction, runtime } from '../commands/signature.js';
import type { Span } from '../diagnostics/source.js';
import { withNull } from './build.js';
import type { Node } from './ir.js';

/** Whether it is known to hold no other value. */
function isScalar(given: Node): boolean {
  const node = withNull(given);
  return node.kind === 'constant' && kindOf(node.value) !== 'sequence' && kindOf(node.value) !== 'object';
}

const isEquality = ({ name }: RuntimeFunction): boolean => /^(un)?equal(AsNil)?$/.test(name);

/** Such a comparison never looks inside its other operand. */
export const comparesWithScalar = (run: RuntimeFunction, args: readonly Node[]): boolean =>
  isEquality(run) && args.some(isScalar);

function meetsNull(run: RuntimeFunction, args: readonly Node[]): boolean {
  // An operand that is null itself has been made nil already.
  if (run.module || comparesWithScalar(run, args)) return false;
  return isEquality(run) || run.name === 'contains' || run.name === 'distinct';
}

/** The function for a call at `span`. In a modern file, those that compare take null for nil inside structures too. */
export const comparingAt = (span: Span, run: RuntimeFunction, args: readonly Node[]): RuntimeFunction =>
  span.source.edition === 'modern' && meetsNull(run, args) ? runtime(`${run.name}AsNil`) : run;
