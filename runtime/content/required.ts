import { ifEmpty } from '../commands/size.js';
import { fail } from '../error.js';
import { expectText } from '../values/expect.js';

export function required(message: unknown, value: unknown): unknown {
  const reason = expectText('required', message);
  return ifEmpty(undefined, value) ?? fail('value-required', reason);
}
