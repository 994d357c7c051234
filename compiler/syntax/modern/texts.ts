// Cutting and moving the texts of a body.
import type { Syntax, Text } from '../tree.js';

export type Body = Syntax[];

/** Where a text stands. */
export interface Slot {
  readonly body: Body;
  readonly node: Text;
}

export const LINE_BREAK = /\r\n?|\n/;

export const isBlank = (text: string): boolean => !/[^ \t]/.test(text);

/** A stretch of a text. An escape is longer in the source, so an end that is cut is measured from its own side. */
export function part(node: Text, from: number, to: number): Text {
  const { text, source, start, end } = node;
  if (from === 0 && to === text.length) return node;
  const piece = text.slice(from, to);
  const isAtStart = source.text.startsWith(text.slice(0, to), start);
  const last = isAtStart ? start + to : end - (text.length - to);
  const first = to === text.length && isBlank(piece) ? end - piece.length : start + from;
  return { kind: 'text', text: piece, source, start: first, end: last };
}

/** Takes out those texts that are still in their bodies, and gives them. */
export function remove(slots: readonly Slot[]): Text[] {
  const removed: Text[] = [];
  // From the back, where the search finds each at once.
  for (const { body, node } of slots.toReversed()) {
    const index = body.lastIndexOf(node);
    if (index >= 0) removed.push(body.splice(index, 1)[0] as Text);
  }
  return removed.reverse();
}

/** Takes off the line break that ends `body`, if one does. */
export function takeLastBreak(body: Body): Text | undefined {
  const last = body.at(-1);
  if (last?.kind !== 'text') return undefined;
  const found = /(?:\r\n?|\n)$/.exec(last.text.slice(-2))?.[0];
  if (!found) return undefined;
  const length = last.text.length - found.length;
  body.pop();
  if (length > 0) body.push({ ...last, text: last.text.slice(0, length), end: last.end - found.length });
  return { ...last, text: found, start: last.end - found.length };
}
