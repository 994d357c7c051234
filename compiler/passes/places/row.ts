import { itemsOf } from '../../ir/build.js';
import type { Node, Text } from '../../ir/ir.js';
import { type Ahead, followedBy, type Lookahead } from './ahead.js';

/** Statements in a row, as they are placed. A name, a URL or a field can span several, and cut a text in two. */
export class Row {
  readonly done: Node[] = [];
  readonly #pending: Node[];
  /** What is ahead when so many statements are pending, as far as it was asked. */
  readonly #ahead: Ahead[] = [];

  constructor(
    body: Node,
    private readonly lookahead: Lookahead,
    /** What follows the whole row. */
    private readonly after: () => Ahead,
  ) {
    this.#pending = itemsOf(body).toReversed();
  }

  get next(): Node | undefined {
    return this.#pending.at(-1);
  }

  /** The statement so many after the next. */
  peek(distance: number): Node | undefined {
    return this.#pending.at(-1 - distance);
  }

  /** How the output goes on from here. */
  ahead = (): Ahead => {
    const known = this.#ahead;
    const { length } = this.#pending;
    if (known.length === 0) known.push(this.after());
    for (let i = known.length - 1; i < length; i++)
      known.push(followedBy(this.lookahead.of(this.#pending[i]), known[i]));
    return known[length];
  };

  take(): Node {
    return this.#pending.pop() as Node;
  }

  /** Takes the statements before the first that `ends` accepts. */
  takeUntil(ends: (node: Node) => boolean): Node[] {
    const region: Node[] = [];
    while (this.next && !ends(this.next)) region.push(this.take());
    return region;
  }

  /** Makes `nodes` the next statements. */
  putBack(...nodes: Node[]): void {
    this.#ahead.length = Math.min(this.#ahead.length, this.#pending.length + 1);
    this.#pending.push(...nodes.filter((node) => node.kind !== 'text' || node.text).reverse());
  }

  /** Takes the text that is next, up to a match of `end`, if there is any before it. */
  takeText(end: RegExp): Text | undefined {
    const { next } = this;
    if (next?.kind !== 'text') return undefined;
    const length = next.text.search(end);
    if (length === 0) return undefined;
    this.take();
    if (length < 0) return next;
    this.putBack({ ...next, text: next.text.slice(length) });
    return { ...next, text: next.text.slice(0, length) };
  }

  /** Takes back what follows the last of `marks` in the text that was just placed, if it holds one. */
  takeBack(marks: string): Text | undefined {
    const last = this.done.at(-1);
    if (last?.kind !== 'text') return undefined;
    const start = Math.max(...Array.from(marks, (mark) => last.text.lastIndexOf(mark))) + 1;
    if (start === 0) return undefined;
    this.done[this.done.length - 1] = { ...last, text: last.text.slice(0, start) };
    return { ...last, text: last.text.slice(start) };
  }
}
