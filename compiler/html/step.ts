import type { State } from './state.js';

/** The state after some of a text, and where that part ends. */
export type Step = readonly [State, number];

export function matchAt(pattern: RegExp, text: string, from: number): string {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0] ?? '';
}

/** The longest end of `text` that begins `marker`. */
export function pendingOf(text: string, marker: string): string | undefined {
  for (let length = Math.min(marker.length, text.length); length > 0; length--) {
    if (text.slice(-length).toLowerCase() === marker.slice(0, length)) return marker.slice(0, length);
  }
  return undefined;
}
