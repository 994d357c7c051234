import { kindOf } from '../../runtime/values/kind.js';
import { type RuntimeFunction, runtime } from '../commands/signature.js';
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

/** The twin of a comparing function that takes null for nil inside structures. A null operand is nil already. */
export const equatingNull = (run: RuntimeFunction, args: readonly Node[]): RuntimeFunction =>
  comparesWithScalar(run, args) ? run : runtime(`${run.name}AsNil`);
