import type { Span } from '../../diagnostics/source.js';
import type { Place } from '../../html/place.js';
import * as js from '../js.js';
import { type Mark, Sink } from './sink.js';

export class StringSink extends Sink {
  readonly kind = 'string';
  #latest: { readonly statement: js.Statement; readonly pieces: js.Expression[] } | undefined;
  /** Only loops and routines set output aside. Before the first, the variable holds all of it. */
  #maySetAside = false;

  #helper(name: string): js.Expression {
    return js.call(this.body.linker.runtime(name), this.out);
  }

  start(): js.Expression {
    return js.string('');
  }

  flush(): void {
    const text = this.takePending();
    if (!text) return;
    if (this.#latest && this.body.endsWith(this.#latest.statement))
      this.#append([...this.#latest.pieces, js.string(text)], true);
    else this.#append([js.string(text)]);
  }

  write(value: js.Expression, place: Place, span: Span): void {
    const text = this.takePending();
    this.#append([...(text ? [js.string(text)] : []), this.escaped(value, place, span)]);
  }

  /** Writes one of two texts. */
  choose(test: js.Expression, first: string, second: string): void {
    const text = this.takePending();
    this.#append([js.conditional(test, js.string(text + first), js.string(text + second))]);
  }

  /** Adding each piece to the output itself never copies, as joining two short pieces first would. */
  #append(pieces: js.Expression[], replacesLatest = false): void {
    const sum = pieces.reduce((left, right) => js.binary(left, '+', right), this.out);
    const statement = pieces.length > 1 ? js.assign(this.out, sum) : js.assign(this.out, pieces[0], '+=');
    if (replacesLatest) this.body.replaceLast(statement);
    else this.body.add(statement);
    this.#latest = { statement, pieces };
  }

  override checkpoint(): void {
    this.#maySetAside = true;
    this.body.add(js.assign(this.out, this.#helper('settle')));
  }

  override invoke(call: js.Expression): void {
    this.#maySetAside = true;
    super.invoke(call);
  }

  hold(): Mark {
    const undo = this.body.keep('undo', this.#helper('hold'));
    return { rewind: () => this.body.add(js.assign(this.out, js.call(undo))), release: () => {} };
  }

  length(): js.Expression {
    return js.member(this.finish(), 'length');
  }

  finish(): js.Expression {
    return this.#maySetAside ? this.#helper('finish') : this.out;
  }
}
