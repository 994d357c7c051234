import { size } from '../commands/size.js';
import { fail } from '../error.js';
import { index } from '../forms.js';
import { describe } from '../values/expect.js';
import { kindOf } from '../values/kind.js';

/** `\value.length`: the size of a sequence or text, 0 for nil, and otherwise a field like any other. */
export function lengthOf(value: unknown, isRequired?: boolean): unknown {
  if (Array.isArray(value)) return value.length;
  const kind = kindOf(value);
  if (kind === 'nil' || kind === 'null') return 0;
  return kind === 'text' || kind === 'sequence' ? size(value) : index(value, 'length', isRequired);
}

/** `\value.0`: an element of a sequence, or the field of that name. */
export function elementAt(value: unknown, position: number, isRequired?: boolean): unknown {
  const kind = kindOf(value);
  if (kind !== 'text' && kind !== 'number') return index(value, position, isRequired);
  return fail('no-such-field', `${describe(value)} has no element .${position}: only a sequence has`);
}
