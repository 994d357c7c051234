import { itemsOf } from '../../ir/build.js';
import type { Node, Text } from '../../ir/ir.js';

/** Statements in a row, as they are placed. A name or a URL can span several, and cut a text in two. */
export class Row {
  readonly done: Node[] = [];
  readonly #pending: Node[];

  constructor(body: Node) {
    this.#pending = itemsOf(body).toReversed();
  }

  get next(): Node | undefined {
    return this.#pending.at(-1);
  }

  take(): Node {
    return this.#pending.pop() as Node;
  }

  /** Takes the text that is next, up to a match of `end`, if there is any before it. */
  takeText(end: RegExp): Text | undefined {
    const { next } = this;
    if (next?.kind !== 'text') return undefined;
    const length = next.text.search(end);
    if (length === 0) return undefined;
    this.take();
    if (length < 0) return next;
    this.#pending.push({ ...next, text: next.text.slice(length) });
    return { ...next, text: next.text.slice(0, length) };
  }

  /** Takes back what follows the last `mark` in the text that was just placed, if it holds one. */
  takeBack(mark: string): Text | undefined {
    const last = this.done.at(-1);
    if (last?.kind !== 'text' || !last.text.includes(mark)) return undefined;
    const start = last.text.lastIndexOf(mark) + 1;
    this.done[this.done.length - 1] = { ...last, text: last.text.slice(0, start) };
    return { ...last, text: last.text.slice(start) };
  }
}
