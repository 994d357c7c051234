import { isNilConstant } from '../ir/build.js';
import type { EffectFinder } from '../ir/effects.js';
import type { Jump, Loop, Node } from '../ir/ir.js';
import { asExpression } from './body.js';
import type { Emitter } from './emitter.js';
import * as js from './js.js';
import type { Mark } from './sinks/sink.js';

/** Where a jump goes. */
interface Target {
  /** Absent where no jump drops output. */
  readonly mark: Mark | undefined;
  readonly label: string | undefined;
}

/** Emits one function's loops, and the jumps out of them. */
export class LoopEmitter {
  #loopDepth = 0;
  #targets: { break?: Target; continue?: Target } = {};

  constructor(
    private readonly host: Emitter,
    private readonly effects: EffectFinder,
  ) {}

  loop(node: Loop, over: js.Expression): void {
    const { body, sink } = this.host;
    body.add(js.declare('const', this.host.name(node.items), over));
    sink.flush();
    const mayBreak = [node.body, node.otherwise].some((part) => this.effects.jumpsFrom(part).size > 0);
    const label = mayBreak && !isNilConstant(node.otherwise) ? body.linker.names.topLevel('loop') : undefined;
    const statements = body.block(() => {
      const index = this.host.name(node.index, 'ijk'[this.#loopDepth++]);
      const each = body.block(() => {
        sink.checkpoint();
        this.#droppable(node.body, label, true);
      });
      this.#loopDepth--;
      body.add(js.countWhile(index, this.#hasElement(node, js.id(index)), each));
      if (label) this.#droppable(node.otherwise, label, false);
    });
    body.add(label ? js.labelled(label, statements) : statements[0]);
    if (node.pulls && this.effects.jumpsFrom(node.body).size > 0)
      body.add(js.statement(js.call(body.linker.runtime('leave', 'stream'), js.id(this.host.nameOf(node.items)))));
    if (!label) this.host.run(node.otherwise);
  }

  #hasElement(node: Loop, index: js.Expression): js.Expression {
    const { body } = this.host;
    const items = js.id(this.host.nameOf(node.items));
    const isListed = js.binary(index, '<', js.member(items, 'length'));
    if (!node.pulls) return isListed;
    const arrives = body.aside(() => {
      body.moveTo(node.over.span);
      return this.host.perform(js.call(js.member(items, 'advance', node.over.span), index));
    });
    const isFeed = js.call(body.linker.runtime('isFeed', 'stream'), items);
    return js.conditional(isFeed, asExpression(arrives) as js.Expression, isListed);
  }

  /** An iteration or an else part, whose output a jump drops. */
  #droppable(node: Node, label: string | undefined, isIteration: boolean): void {
    const { body, sink } = this.host;
    const jumps = this.effects.jumpsFrom(node);
    const mayDrop = [...jumps].some((kind) => kind !== 'kept');
    const target = { mark: mayDrop ? sink.hold() : undefined, label };
    const outer = this.#targets;
    this.#targets = { break: target, continue: isIteration ? { ...target, label: undefined } : outer.continue };
    if (jumps.has('thrown')) {
      body.add(js.attempt(this.host.arm(node, true), 'error', this.#catchJump(target, isIteration)));
    } else {
      this.host.run(node);
      sink.flush();
    }
    this.#targets = outer;
    target.mark?.release();
  }

  /** An else part catches only a `\break`. */
  #catchJump({ mark, label }: Target, isIteration: boolean): js.Statement[] {
    const { body } = this.host;
    return body.block(() => {
      const only = isIteration ? [] : [js.string('break')];
      const how = body.keep('how', js.call(body.linker.runtime('caughtJump'), js.id('error'), ...only));
      mark?.rewind();
      body.add(js.when(js.binary(how, '===', js.string('break')), js.leave('break', label)));
    });
  }

  /** A jump to a loop of another function is thrown. */
  jump({ how, keepsOutput, span }: Jump): void {
    const { body } = this.host;
    const target = this.#targets[how];
    if (keepsOutput) {
      this.host.sink.flush();
      // The loop has a mark if a classic file that it calls may jump too. Nothing is sent until that is let go.
      target?.mark?.release();
    } else target?.mark?.rewind();
    const thrown = (): js.Expression =>
      js.call(body.linker.runtime('jump'), js.string(how), js.string(body.positionOf(span)), body.file);
    body.add(target ? js.leave(how, target.label) : js.raise(thrown()));
  }
}
