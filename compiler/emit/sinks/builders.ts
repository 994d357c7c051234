import type { Span } from '../../diagnostics/source.js';
import type { Place } from '../../html/place.js';
import { isUnplaced, markupOf } from '../../html/stored.js';
import type { Text } from '../../ir/ir.js';
import * as js from '../js.js';
import { type Mark, Sink } from './sink.js';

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

  override text(node: Text): void {
    const markup = this.body.linker.constant(markupOf(node));
    this.body.add(js.statement(this.method('add', undefined, markup)));
  }

  flush(): void {}

  write(value: js.Expression, place: Place, span: Span): void {
    if (isUnplaced(place)) this.body.add(js.statement(this.method('add', span, value)));
    else {
      const kept = value.type === 'Identifier' ? value : this.body.keep('value', value);
      this.body.add(js.statement(this.method('place', span, kept, this.escaped(kept, place, span))));
    }
  }
}
