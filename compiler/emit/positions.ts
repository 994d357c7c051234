import type { Source, Span } from '../diagnostics/source.js';
import { callerOf } from '../ir/inlined.js';
import * as js from './js.js';

/** `line:column`, with the file before it unless that is `home`. */
export function positionOf({ source, start }: Span, home: Source): string {
  const { line, column } = source.positionOf(start);
  return `${source.name === home.name ? '' : `${source.name}:`}${line}:${column}`;
}

/** A module's table of the positions that have to do with calls: the calls, and what stands in an inlined one. */
export class CallTable {
  readonly #numbers = new Map<string, number>();
  readonly #rows: js.Expression[] = [];

  /** What a function in `home` assigns to its `at`: a plain position, or the number of a row. */
  at(span: Span, home: Source, callee?: string): string | number {
    const caller = callerOf(span);
    const position = positionOf(span, home);
    if (!caller && callee === undefined) return position;
    const within = caller ? this.at(caller.span, home, caller.name) : null;
    const key = `${position} ${within} ${callee}`;
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.#rows.length);
      this.#rows.push(js.array([position, within, ...(callee === undefined ? [] : [callee])].map(js.primitive)));
    }
    return this.#numbers.get(key) as number;
  }

  get rows(): js.Expression {
    return js.array(this.#rows);
  }
}
