import { BackslashError, fail, locate } from './error.js';
import { MAX_LOOPED, spend } from './limits.js';
import { listOf, refuseAsync } from './values/collections.js';
import { wrongType } from './values/expect.js';
import { kindOf } from './values/kind.js';
import { type Items, isLazy } from './values/sequence.js';

export type { Items };

function itemsOf(value: unknown, wanted: string): Items {
  const kind = kindOf(value);
  if (kind === 'nil' || kind === 'null') return [];
  if (kind !== 'sequence') wrongType('for', wanted, value);
  const items = isLazy(value) ? value : listOf(value);
  if (items.length > MAX_LOOPED)
    fail('too-large', `cannot loop over ${items.length} elements; the limit is ${MAX_LOOPED}`);
  if (!isLazy(value)) spend(items.length);
  return items;
}

/** For `\for \in name value`. */
export const elements = (value: unknown): Items =>
  Array.isArray(value) ? value : itemsOf(value, "a sequence (an object's fields are {\\object | entries})");

/** For `\for value`, which runs once for an object. */
export const records = (value: unknown): Items =>
  Array.isArray(value)
    ? value
    : kindOf(value) === 'object'
      ? [refuseAsync(value)]
      : itemsOf(value, 'a sequence or an object');

/** Made only where a template uses it whole. */
export const forloop = (items: Items, index: number): object => ({
  first: index === 0,
  last: index === items.length - 1,
  index: index + 1,
  indexz: index,
  rindex: items.length - index,
  rindexz: items.length - index - 1,
  length: items.length,
  element: items.at(index),
});

/** A `\break` or `\continue` on its way out of a function. It looks like a located error, so that `locate` lets it by. */
class Jump {
  readonly name = 'BackslashError';
  readonly line = 1;

  constructor(
    readonly how: 'break' | 'continue',
    readonly at: string,
    readonly file: string,
  ) {}
}

export const jump = (how: Jump['how'], at: string, file: string): Jump => new Jump(how, at, file);

/** Which jump was thrown. Anything else is thrown on. */
export function caughtJump(thrown: unknown, only?: Jump['how']): Jump['how'] {
  if (thrown instanceof Jump && (!only || thrown.how === only)) return thrown.how;
  throw thrown;
}

/** Turns a jump that met no loop into its error. */
export function strayJump(thrown: unknown): unknown {
  if (!(thrown instanceof Jump)) return thrown;
  return locate(new BackslashError('jump-outside-loop', `\\${thrown.how} is outside any loop`), thrown.at, thrown.file);
}
