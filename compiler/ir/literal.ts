import { Markup } from '../../runtime/html/markup.js';
import { Exact } from '../../runtime/number/exact.js';

const MAX_ELEMENTS = 200;
const MAX_CHARACTERS = 4096;

/** Whether a folded value can be written into the module as it is, and is small enough to be worth it. */
export function isLiteralValue(root: unknown): boolean {
  const pending = [root];
  let characters = 0;
  for (const value of pending) {
    if (Array.isArray(value)) {
      if (pending.length + value.length > MAX_ELEMENTS) return false;
      pending.push(...value);
    } else if (value instanceof Markup) {
      if (value.parts) return false;
      characters += value.text.length;
    } else if (typeof value === 'string') characters += value.length;
    else if (!(value instanceof Exact) && value !== null && !/^(undefined|boolean|number)$/.test(typeof value))
      return false;
  }
  return pending.length === 1 || characters <= MAX_CHARACTERS;
}
