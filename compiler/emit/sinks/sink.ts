import type { Span } from '../../diagnostics/source.js';
import type { Place } from '../../html/place.js';
import type { Text } from '../../ir/ir.js';
import type { Body } from '../body.js';
import * as js from '../js.js';
import type { SinkKind } from './kind.js';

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
