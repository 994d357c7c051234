import { fileURLToPath } from 'node:url';
import { evaluate } from 'backslashc';

export const MODULES = fileURLToPath(new URL('../fixtures/modules/', import.meta.url));

/** What a render gives: its text, or where and how it fails. */
export function outcomeOf(render, data, options) {
  try {
    const result = render(data, { ...options, evaluate });
    return { output: typeof result === 'string' ? result : Buffer.from(result).toString() };
  } catch ({ code, file, line, column }) {
    return { error: { code, file, line, column } };
  }
}
