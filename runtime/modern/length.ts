import { size } from '../commands/size.js';
import { index } from '../forms.js';
import { kindOf } from '../values/kind.js';

/** `\value.length`: the size of a sequence or text, 0 for nil, and otherwise a field like any other. */
export function lengthOf(value: unknown, isRequired?: boolean): unknown {
  if (Array.isArray(value)) return value.length;
  const kind = kindOf(value);
  if (kind === 'nil' || kind === 'null') return 0;
  return kind === 'text' || kind === 'sequence' ? size(value) : index(value, 'length', isRequired);
}
