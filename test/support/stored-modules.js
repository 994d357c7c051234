import { fileURLToPath } from 'node:url';
import { evaluate } from 'backslashc';
import { read } from './variants.js';

export const MODULES = fileURLToPath(new URL('../fixtures/modules/', import.meta.url));

const failureOf = ({ code, file, line, column }) => ({ error: { code, file, line, column } });

/** What a render gives: its text, or where and how it fails. */
export function outcomeOf(render, data, options) {
  try {
    const result = render(data, { ...options, evaluate });
    return { output: typeof result === 'string' ? result : Buffer.from(result).toString() };
  } catch (error) {
    return failureOf(error);
  }
}

/** The same for the stream form. */
export const streamOutcomeOf = (render, data, options) =>
  read(render(data, { ...options, evaluate })).then((output) => ({ output }), failureOf);
