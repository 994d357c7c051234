import { fail } from '../error.js';
import { MISSING } from '../forms.js';

/** For a variable that gave no value: nil if `holder` has the name at all. `advice` fits how the name was written. */
export const absent = (holder: object, name: string, advice = ''): undefined =>
  name in holder ? undefined : fail('missing-value', `there is no variable "${name}"${advice}`);

/** A variable's value, which was read from `holder`. Small enough that engines always inline it. */
export const known = (value: unknown, holder: object, name: string, advice?: string): unknown =>
  value === undefined ? absent(holder, name, advice) : value;

/** For a read that may miss, of a variable that holds `MISSING` until it is set. */
export const unlessMissing = (value: unknown): unknown => (value === MISSING ? undefined : value);
