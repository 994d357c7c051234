import type { Compilation } from '../../../compilation.js';
import type { Write } from '../../../ir/ir.js';
import { callOf, isResultOf, isVouchedFor } from '../values.js';
import type { States } from './flow.js';

/** In classic, the code in an attribute of Alpine, Vue or htmx is escaped as any attribute, which does not keep data text. */
export function warnOfLibraryCode(compilation: Compilation, states: States, { value, span }: Write): void {
  const state = states.find(({ attributeKind }) => attributeKind === 'expression');
  if (!state || isVouchedFor(value)) return;
  const isHarmless = callOf(value)?.command?.result?.every((type) => /^(number|integer|boolean)$/.test(type));
  if (isHarmless || (state.script?.mode === 'code' && isResultOf(value, 'json'))) return;
  compilation.warn(
    'library-code',
    span,
    'this attribute holds code for Alpine, Vue or htmx, where a quote in the value would end a string',
  );
}
