import { weigh } from '../../../runtime/budget.js';
import { spend } from '../../../runtime/limits.js';
import { MarkupBuilder, TextBuilder } from '../../../runtime/output/builders.js';
import { functionOf, isFoldable } from '../../commands/run.js';
import { runtime } from '../../commands/signature.js';
import { isUnplaced, markupOf } from '../../html/stored.js';
import { isCallOf } from '../../ir/build.js';
import type { Capture, Loop, Node, Operation, Text, Variable, Write } from '../../ir/ir.js';

/** Thrown, without the cost of a stack trace, where a value needs the render's data or options. */
const NOT_CONSTANT = Symbol('not constant');
const BREAK = Symbol('break');
const CONTINUE = Symbol('continue');
const KEPT = { break: Symbol('break, keeping the output'), continue: Symbol('continue, keeping the output') };
/** What a variable holds while its value would come from the data. */
const UNKNOWN = Symbol('unknown');

/** In nodes, through calls. Commands compile patterns, which can abort V8 on a nearly full stack. */
const DEEPEST = 300;

type Variables = Map<Variable, unknown>;

function known(value: unknown): unknown {
  if (value === UNKNOWN) throw NOT_CONSTANT;
  return value;
}

function operate({ operator }: Operation, operands: unknown[]): unknown {
  const [a, b] = operands as [number, number];
  switch (operator) {
    case '!':
      return !a;
    case '===':
      return a === b;
    case '??':
      return a ?? b;
    case '+':
      return a + b;
    case '-':
      return a - b;
    case 'at':
      return (operands[0] as unknown[]).at(b);
    case 'array':
      return operands;
  }
}

/** Runs resolved IR that needs no data, with the runtime's own functions. It throws where it cannot go on. */
export class Evaluator {
  #out: TextBuilder | MarkupBuilder = new TextBuilder();
  #variables: Variables = new Map();
  #depth = 0;

  /** What the node gave, and what it wrote. */
  run(node: Node): { value: unknown; text: string } {
    const value = this.#evaluate(node);
    return { value, text: `${this.#out.finish()}` };
  }

  /** Data may be passed around, as long as nothing looks at it. */
  #orUnknown = (node: Node): unknown => {
    if (node.kind === 'local') return this.#variables.has(node.variable) ? this.#variables.get(node.variable) : UNKNOWN;
    const isView = isCallOf(node, 'fields') && node.args[0].kind === 'local';
    if (isView && this.#orUnknown(node.args[0]) === UNKNOWN) return UNKNOWN;
    if (node.kind !== 'initial') return this.#evaluate(node);
    try {
      return this.#evaluate(node.value);
    } catch {
      return UNKNOWN;
    }
  };

  #evaluate = (node: Node): unknown => {
    spend(1);
    if (this.#depth >= DEEPEST) throw NOT_CONSTANT;
    this.#depth++;
    try {
      return this.#valueOf(node);
    } finally {
      this.#depth--;
    }
  };

  #valueOf(node: Node): unknown {
    switch (node.kind) {
      case 'constant':
        return node.value;
      case 'local':
      case 'initial':
        return known(this.#orUnknown(node));
      case 'text':
        return this.#text(node);
      case 'write':
        return this.#write(node);
      case 'sequence':
        return node.items.map(this.#evaluate).at(-1);
      case 'if':
        return this.#evaluate(node.branches.find(({ test }) => this.#evaluate(test))?.body ?? node.otherwise);
      case 'let':
        for (const { variable, value } of node.bindings) this.#variables.set(variable, this.#orUnknown(value));
        return this.#evaluate(node.body);
      case 'assign':
        if (!this.#variables.has(node.variable)) throw NOT_CONSTANT;
        return void this.#variables.set(node.variable, this.#evaluate(node.value));
      case 'loop':
        return this.#loop(node);
      case 'jump':
        throw node.keepsOutput ? KEPT[node.how] : node.how === 'break' ? BREAK : CONTINUE;
      case 'invoke':
        return this.#call(new Map(), node.routine.parameters, node.args.map(this.#orUnknown), node.routine.body);
      case 'lambda': {
        const variables = this.#variables;
        return (...args: unknown[]) => this.#call(variables, node.parameters, args, node.body);
      }
      case 'call': {
        if (node.command && !isFoldable(node.command)) throw NOT_CONSTANT;
        const args = node.args.map(this.#evaluate);
        if (node.command?.constantTime !== true && (node.command || node.run.name.startsWith('equal')))
          for (const argument of args) weigh(argument);
        if (node.passesNil && (args[node.passesNil.index] ?? null) === null) return node.passesNil.result;
        return functionOf(node.run)(...args);
      }
      case 'capture':
        return this.#capture(node);
      case 'operation':
        return operate(node, node.operands.map(this.#evaluate));
      case 'record':
        return Object.fromEntries(node.names.map((name, index) => [name, this.#orUnknown(node.values[index])]));
      case 'member':
        return known((this.#evaluate(node.object) as Record<string, unknown>)[node.name]);
      case 'has':
        return node.name in (this.#evaluate(node.object) as object);
      case 'store':
        return void Reflect.set(this.#evaluate(node.object) as object, node.name, this.#evaluate(node.value));
      default:
        throw NOT_CONSTANT;
    }
  }

  #call(variables: Variables, parameters: readonly Variable[], args: readonly unknown[], body: Node): unknown {
    const outer = this.#variables;
    this.#variables = variables;
    for (const [index, parameter] of parameters.entries()) variables.set(parameter, args[index]);
    try {
      return this.#evaluate(body);
    } finally {
      this.#variables = outer;
    }
  }

  #text(node: Text): void {
    weigh(node.text);
    if (this.#out instanceof TextBuilder) this.#out.add(node.text);
    else this.#out.add(markupOf(node));
  }

  #write({ value: node, place }: Write): void {
    const value = weigh(this.#evaluate(node));
    const escaped = (): string => functionOf(runtime(place.writer))(value, ...place.args) as string;
    if (this.#out instanceof TextBuilder) this.#out.add(escaped());
    else if (isUnplaced(place)) this.#out.add(value);
    else this.#out.place(value, escaped());
  }

  #capture({ body, keeps }: Capture): unknown {
    const outer = this.#out;
    this.#out = keeps === 'text' ? new TextBuilder() : new MarkupBuilder();
    try {
      this.#evaluate(body);
      return this.#out.finish();
    } finally {
      this.#out = outer;
    }
  }

  /** Runs `body`, and gives the jump among `caught` that ended it, after dropping what it wrote. */
  #attempt(body: Node, ...caught: symbol[]): unknown {
    const undo = this.#out.hold();
    try {
      this.#evaluate(body);
      return undefined;
    } catch (thrown) {
      if (thrown === KEPT.break || thrown === KEPT.continue) return thrown === KEPT.break ? BREAK : CONTINUE;
      if (!caught.includes(thrown as symbol)) throw thrown;
      undo();
      return thrown;
    }
  }

  #loop(node: Loop): void {
    const items = this.#evaluate(node.over) as readonly unknown[];
    spend(items.length);
    this.#variables.set(node.items, items);
    for (let index = 0; index < items.length; index++) {
      this.#variables.set(node.index, index);
      if (this.#attempt(node.body, BREAK, CONTINUE) === BREAK) return;
    }
    this.#attempt(node.otherwise, BREAK);
  }
}
