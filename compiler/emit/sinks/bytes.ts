import type { Span } from '../../diagnostics/source.js';
import type { Place } from '../../html/place.js';
import * as js from '../js.js';
import { type Mark, Sink } from './sink.js';

/** Up to this many bytes, text is quickest as constants stored eight bytes at a time; past it, as one copy. */
const LONGEST_STORED = 128;
/**
 * Stores do not check for room, so one function has fewer than the runtime's margin holds. Each iteration and each
 * routine checks, so no store runs twice between two checks.
 */
const MOST_STORED = 3072;

/** The writers that have a direct form. The others make their string, which is then put as it is. */
const DIRECT: Record<string, string> = {
  display: 'put',
  inDigits: 'putDigits',
  inText: 'putText',
  inAttribute: 'putAttribute',
  inLink: 'putLink',
};

export class BytesSink extends Sink {
  readonly kind: 'bytes' | 'stream' = 'bytes';
  #stored = 0;

  #helper(name: string, span: Span | undefined, ...args: js.Expression[]): js.Expression {
    return js.call(this.body.linker.runtime(name, 'bytes', span), ...args);
  }

  #advance(name: string, span?: Span, ...args: js.Expression[]): void {
    this.body.add(js.assign(this.out, this.#helper(name, span, this.out, ...args)));
  }

  start(): js.Expression {
    return js.primitive(0);
  }

  flush(): void {
    const text = this.takePending();
    if (!text) return;
    const { linker } = this.body;
    const bytes =
      text.length <= LONGEST_STORED && this.#stored < MOST_STORED ? new TextEncoder().encode(text) : undefined;
    if (!bytes) {
      this.#advance(
        'putBytes',
        undefined,
        linker.hoist('TEXT', `bytes ${text}`, () => this.#helper('encode', undefined, js.string(text))),
      );
      return;
    }
    this.#stored += bytes.length;
    this.#store(bytes, text);
  }

  /** The last store may write too much, which the next write covers. Valid UTF-8 never spells a NaN. */
  #store(bytes: Uint8Array, text: string): void {
    const { linker } = this.body;
    const view = linker.hoist('memory', 'the view', () => linker.runtime('view', 'bytes'));
    const padded = new Uint8Array(bytes.length + 7).fill(32);
    padded.set(bytes);
    const words = new DataView(padded.buffer);
    for (let offset = 0; offset < bytes.length; offset += 8) {
      const position = offset > 0 ? js.binary(this.out, '+', js.primitive(offset)) : this.out;
      const store = js.call(
        js.member(view, 'setFloat64'),
        position,
        js.primitive(words.getFloat64(offset, true)),
        js.primitive(true),
      );
      this.body.add(offset > 0 ? js.statement(store) : js.commented(js.statement(store), text));
    }
    this.body.add(js.assign(this.out, js.primitive(bytes.length), '+='));
  }

  write(value: js.Expression, place: Place, span: Span): void {
    this.flush();
    const direct = DIRECT[place.writer];
    if (direct)
      this.#advance(direct, span, value, ...place.args.map((argument) => this.body.linker.constant(argument)));
    else this.#advance('put', span, this.escaped(value, place, span));
  }

  override checkpoint(): void {
    this.#advance('room');
  }

  override handBack(): void {
    this.body.add(js.give(this.#helper('room', undefined, this.out)));
  }

  hold(): Mark {
    const mark = this.body.keep('mark', this.#helper('hold', undefined, this.out));
    return {
      rewind: () => this.body.add(js.assign(this.out, this.#helper('rewind', undefined, mark))),
      release: () => this.body.add(js.statement(this.#helper('release', undefined, mark))),
    };
  }

  length(): js.Expression {
    return this.#helper('written', undefined, this.out);
  }

  finish(): js.Expression {
    return this.#helper('finish', undefined, this.out);
  }
}
