import { escapeText } from '../../runtime/html/escape.js';
import { authored } from '../../runtime/html/trust.js';
import type { Span } from '../diagnostics/source.js';
import { ELEMENT_TEXT, type Place, RAW } from '../html/place.js';
import type { Text } from '../ir/ir.js';
import type { Body } from './body.js';
import * as js from './js.js';
import type { SinkKind } from './sink-kind.js';

/** A point in the output that a jump can go back to. */
export interface Mark {
  rewind(): void;
  release(): void;
}

/** Emits the code that writes to one kind of output. Text is held back, so that it can join what comes next. */
export abstract class Sink {
  abstract readonly kind: SinkKind;
  protected pending = '';

  constructor(
    protected readonly body: Body,
    /** The variable that stands for the output, and is passed to routines. */
    readonly name: string,
  ) {}

  protected get out(): ReturnType<typeof js.id> {
    return js.id(this.name);
  }

  protected takePending(): string {
    const { pending } = this;
    this.pending = '';
    return pending;
  }

  text(node: Text): void {
    this.pending += node.text;
  }

  protected escaped(value: js.Expression, { writer, args }: Place, span: Span): js.Expression {
    const { linker } = this.body;
    return js.call(linker.runtime(writer, '', span), value, ...args.map((argument) => linker.constant(argument)));
  }

  /** What the variable starts as. */
  abstract start(): js.Expression;
  abstract flush(): void;
  abstract write(value: js.Expression, place: Place, span: Span): void;
  abstract hold(): Mark;
  abstract length(): js.Expression;
  abstract finish(): js.Expression;

  /** At the start of an iteration or routine, which may run any number of times. */
  checkpoint(): void {}

  /** `call` runs a routine that got the variable as its first argument. */
  invoke(call: js.Expression): void {
    this.body.add(js.assign(this.out, call));
  }

  /** Ends a routine, handing the output back to its caller. */
  handBack(): void {
    this.body.add(js.give(this.out));
  }
}

export class StringSink extends Sink {
  readonly kind = 'string';
  #latest: { readonly statement: js.Statement; readonly pieces: js.Expression[] } | undefined;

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
    this.body.add(js.assign(this.out, this.#helper('settle')));
  }

  hold(): Mark {
    const undo = this.body.keep('undo', this.#helper('hold'));
    return { rewind: () => this.body.add(js.assign(this.out, js.call(undo))), release: () => {} };
  }

  length(): js.Expression {
    return js.member(this.finish(), 'length');
  }

  finish(): js.Expression {
    return this.#helper('finish');
  }
}

/** The two builders, which are objects that routines add to. */
abstract class BuilderSink extends Sink {
  protected method(name: string, span: Span | undefined, ...args: js.Expression[]): js.Expression {
    return js.call(js.member(this.out, name, span), ...args);
  }

  start(): js.Expression {
    return js.construct(this.body.linker.runtime(this.kind === 'text' ? 'TextBuilder' : 'MarkupBuilder'));
  }

  hold(): Mark {
    const undo = this.body.keep('undo', this.method('hold', undefined));
    return { rewind: () => this.body.add(js.statement(js.call(undo))), release: () => {} };
  }

  length(): js.Expression {
    return js.member(this.out, 'length');
  }

  finish(): js.Expression {
    return this.method('finish', undefined);
  }

  override invoke(call: js.Expression): void {
    this.body.add(js.statement(call));
  }

  override handBack(): void {}
}

export class TextSink extends BuilderSink {
  readonly kind = 'text';

  flush(): void {
    if (this.pending) this.body.add(js.statement(this.method('add', undefined, js.string(this.takePending()))));
  }

  write(value: js.Expression, place: Place, span: Span): void {
    const piece = this.escaped(value, place, span);
    this.body.add(
      js.statement(
        this.method('add', span, this.pending ? js.binary(js.string(this.takePending()), '+', piece) : piece),
      ),
    );
  }
}

export class MarkupSink extends BuilderSink {
  readonly kind = 'markup';

  override text({ text, asData }: Text): void {
    const markup = this.body.linker.constant(authored(text, asData ? escapeText(text) : text));
    this.body.add(js.statement(this.method('add', undefined, markup)));
  }

  flush(): void {}

  write(value: js.Expression, place: Place, span: Span): void {
    if (place === ELEMENT_TEXT || place === RAW) this.body.add(js.statement(this.method('add', span, value)));
    else {
      const kept = value.type === 'Identifier' ? value : this.body.keep('value', value);
      this.body.add(js.statement(this.method('place', span, kept, this.escaped(kept, place, span))));
    }
  }
}
