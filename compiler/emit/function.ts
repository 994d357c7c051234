import type { Span } from '../diagnostics/source.js';
import { isPiecewise, type Place, place } from '../html/place.js';
import type { EffectFinder } from '../ir/effects.js';
import type { Binding, Capture, If, Invoke, Lambda, Node, Variable, Write } from '../ir/ir.js';
import { childrenOf } from '../ir/walk.js';
import { type Aside, asExpression, Body } from './body.js';
import type { Emitter } from './emitter.js';
import * as js from './js.js';
import type { Linker } from './linker.js';
import { LoopEmitter } from './loops.js';
import { MarkupSink, TextSink } from './sinks/builders.js';
import { BytesSink } from './sinks/bytes.js';
import type { SinkKind } from './sinks/kind.js';
import type { Sink } from './sinks/sink.js';
import { StreamSink } from './sinks/stream.js';
import { StringSink } from './sinks/string.js';
import { LONGEST_CHAIN, ValueEmitter } from './values.js';

/** With more locals in scope, each statement gets a block, so that the next can use the same names. */
const MANY_LOCALS = 300;

const DIGITS = place('inDigits');

const SINKS = { string: StringSink, bytes: BytesSink, stream: StreamSink, text: TextSink, markup: MarkupSink };
const SINK_NAMES = { string: 'out', bytes: 'p', stream: 'p', text: 'group', markup: 'group' };

function writes(node: Node): boolean {
  if (node.kind === 'invoke') return node.routine.role === 'writes';
  return (
    node.kind === 'text' ||
    node.kind === 'write' ||
    node.kind === 'loop' ||
    (node.kind === 'jump' && node.keepsOutput === true) ||
    (node.kind !== 'capture' && childrenOf(node).some(writes))
  );
}

/** Emits one JavaScript function: the nodes that run for their effect here, and the rest through its helpers. */
export class FunctionEmitter implements Emitter {
  readonly body: Body;
  readonly values = new ValueEmitter(this);
  readonly #loops: LoopEmitter;
  #sink: Sink | undefined;
  /** The function's own output, if that is a stream, whatever stored group is open. */
  #stream: StreamSink | undefined;

  constructor(
    linker: Linker,
    private readonly effects: EffectFinder,
    span: Span,
    private readonly variables = new Map<Variable, string>(),
  ) {
    this.body = new Body(linker, span.source);
    this.#loops = new LoopEmitter(this, effects);
  }

  get sink(): Sink {
    if (!this.#sink) throw new Error('a node writes where there is no output');
    return this.#sink;
  }

  openSink(kind: SinkKind): Sink {
    this.#sink = new SINKS[kind](this.body, this.body.linker.names.local(SINK_NAMES[kind]));
    if (this.#sink instanceof StreamSink) this.#stream = this.#sink;
    return this.#sink;
  }

  perform(task: js.Expression): js.Expression {
    return js.delegate(this.#stream?.after(task) ?? task);
  }

  name(variable: Variable, wanted: string = variable.name): string {
    const name = this.body.linker.names.local(wanted);
    this.variables.set(variable, name);
    return name;
  }

  nameOf(variable: Variable): string {
    const name = this.variables.get(variable);
    if (!name) throw new Error(`${variable.name} is not in scope`);
    return name;
  }

  declare(bindings: readonly Binding[]): void {
    for (const { variable, value } of bindings) {
      if (value.kind === 'local' && !value.variable.isMutable && !variable.isMutable) {
        this.variables.set(variable, this.nameOf(value.variable));
        continue;
      }
      const initial = this.values.emit(value);
      this.body.add(js.declare(variable.isMutable ? 'let' : 'const', this.name(variable), initial));
    }
  }

  run(node: Node): void {
    const { body, values } = this;
    // Text is not held back across a wait.
    if (node.kind !== 'text' && node.kind !== 'sequence') this.#stream?.flush();
    switch (node.kind) {
      case 'constant':
      case 'local':
        break;
      case 'text':
        this.sink.text(node);
        break;
      case 'write':
        this.sink.write(values.operandOf(node, node.value), this.#placeOf(node), node.span);
        break;
      case 'sequence':
        for (const item of node.items) this.#item(item);
        break;
      case 'let':
        this.declare(node.bindings);
        this.run(node.body);
        break;
      case 'assign':
        body.add(js.assign(js.id(this.nameOf(node.variable)), values.emit(node.value)));
        break;
      case 'store': {
        const value = values.emit(node.value);
        body.add(js.assign(js.member(values.emit(node.object), node.name), value));
        break;
      }
      case 'if':
        this.#if(node);
        break;
      case 'loop':
        this.#loops.loop(node, values.emit(node.over));
        break;
      case 'jump':
        this.#loops.jump(node);
        break;
      case 'charge':
        if (node.checksOutput) this.sink.flush();
        body.moveTo(node.span);
        body.add(
          js.statement(
            js.call(
              body.linker.runtime('charge'),
              js.primitive(node.steps),
              ...(node.checksOutput ? [this.sink.length()] : []),
            ),
          ),
        );
        break;
      default:
        if (node.kind === 'invoke' && node.routine.role === 'writes') this.#invoke(node);
        else body.add(js.statement(values.emit(node)));
    }
  }

  /** A value known to be a number needs no escaping in most places. Markup keeps its places, for later use. */
  #placeOf({ value, place }: Write): Place {
    const isNumber =
      value.kind === 'call' && value.command?.result?.every((type) => type === 'number' || type === 'integer');
    return isNumber && isPiecewise(place) && this.sink.kind !== 'markup' ? DIGITS : place;
  }

  #item(node: Node): void {
    const { body } = this;
    if (body.linker.names.count < MANY_LOCALS || node.kind === 'text') this.run(node);
    else body.add(js.block(body.block(() => this.run(node))));
  }

  arm(node: Node, holdsText: boolean): js.Statement[] {
    return this.body.block(() => {
      this.run(node);
      if (holdsText) this.sink.flush();
    });
  }

  #if(node: If): void {
    const { body, values } = this;
    const holdsText = writes(node);
    const first = node.branches[0].body;
    const second = node.otherwise;
    if (
      node.branches.length === 1 &&
      first.kind === 'text' &&
      second.kind === 'text' &&
      this.sink instanceof StringSink
    ) {
      this.sink.choose(values.emit(node.branches[0].test), first.text, second.text);
      return;
    }
    if (holdsText) this.sink.flush();
    const tests = node.branches.map(
      ({ test }, index): Aside =>
        index > 0 ? body.aside(() => values.emit(test)) : { statements: [], value: values.emit(test) },
    );
    this.branch(tests, [
      ...node.branches.map((branch) => this.arm(branch.body, holdsText)),
      this.arm(node.otherwise, holdsText),
    ]);
  }

  branch(tests: readonly Aside[], arms: js.Statement[][]): void {
    const { body } = this;
    const otherwise = arms[tests.length];
    if (tests.length > LONGEST_CHAIN) {
      const label = body.linker.names.topLevel('branches');
      const steps = tests.map(({ statements, value }, index) =>
        js.block([...statements, js.when(value, js.block([...arms[index], js.leave('break', label)]))]),
      );
      body.add(js.labelled(label, [...steps, js.block(otherwise)]));
      return;
    }
    let rest: js.Statement | undefined = otherwise.length > 0 ? js.block(otherwise) : undefined;
    for (let index = tests.length - 1; index >= 0; index--) {
      const test = asExpression(tests[index]);
      const value = test ?? tests[index].value;
      const statement: js.Statement =
        rest?.type === 'BlockStatement' && arms[index].length === 0
          ? js.when(js.not(value), rest)
          : js.when(value, js.block(arms[index]), rest);
      rest = test ? statement : js.block([...tests[index].statements, statement]);
    }
    if (rest) body.add(rest);
  }

  #invoke(node: Invoke): void {
    const { sink } = this;
    const args = this.values.operands(node, node.args);
    sink.flush();
    const { name } = this.body.linker.instance(node.routine, sink.kind);
    const call = js.callWith(js.id(name, node.span), [js.id(sink.name), ...args]);
    if (!node.routine.waits) sink.invoke(call);
    else sink.invoke(sink === this.#stream ? js.delegate(call) : this.perform(call));
  }

  capture(node: Capture): js.Expression {
    const outer = this.#sink;
    const sink = this.openSink(node.keeps === 'text' ? 'text' : 'markup');
    this.body.add(js.declare('const', sink.name, sink.start()));
    this.run(node.body);
    sink.flush();
    this.#sink = outer;
    return sink.finish();
  }

  /** A lambda has an `at` of its own, so that its function's stays out of the closure, in a register. */
  lambda({ parameters, body, waits, span }: Lambda): js.Expression {
    const { linker } = this.body;
    const inner = new FunctionEmitter(linker, this.effects, span, this.variables);
    return linker.names.inBlock(() => {
      const names = parameters.map((parameter) => inner.name(parameter));
      if (waits) inner.values.reserveTemporary();
      inner.body.add(js.give(inner.values.emit(body)));
      const statements = inner.body.finish(span);
      return waits ? js.generator(names, [...inner.values.temporaries, ...statements]) : js.arrow(names, statements);
    });
  }
}
