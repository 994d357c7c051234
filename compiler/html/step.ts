import type { State } from './state.js';

/** The state after some of a text, and where that part ends. */
export type Step = readonly [State, number];

export function matchAt(pattern: RegExp, text: string, from: number): string {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0] ?? '';
}

/** Where a sticky `pattern` that may match nothing ends. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** The longest end of `text` that begins `marker`. */
export function pendingOf(text: string, marker: string): string | undefined {
  for (let length = Math.min(marker.length, text.length); length > 0; length--) {
    if (text.slice(-length).toLowerCase() === marker.slice(0, length)) return marker.slice(0, length);
  }
  return undefined;
}
