import { runtime } from '../../commands/signature.js';
import { constant, isCallOf, itemsOf, operation, sequence } from '../../ir/build.js';
import { areIndependent, EffectFinder } from '../../ir/effects.js';
import type { Call, Loop, Node, Operation, Routine, Variable } from '../../ir/ir.js';
import { childrenOf, mapChildren, rewrite } from '../../ir/walk.js';
import { type Calling, COUNTED, callingOf, type Need, needOfWriter, PIPED, VALUE, WHOLE } from './needs.js';

const CONTAINERS = ['sequence', 'object'];

/** Makes each use of a value wait for as much of it as it needs. Reading, passing and storing one need nothing. */
class Awaiter {
  /** The variables that hold nothing to wait for. */
  readonly #ready = new Set<Variable>();
  readonly #loopItems = new Set<Variable>();

  constructor(private readonly effects: EffectFinder) {}

  #isReady = (node: Node): boolean => {
    switch (node.kind) {
      case 'local':
        return this.#ready.has(node.variable);
      case 'member':
        return this.#isLengthOfLoop(node);
      case 'invoke':
        return false;
      case 'wait':
        return node.task === WHOLE.task;
      case 'call': {
        const result = node.command?.result;
        if (result) return !result.some((type) => CONTAINERS.includes(type));
        return node.run.name === 'derived'
          ? this.#isReady(node.args[0])
          : /^(isTrue|isTruthy|equal|absent)$/.test(node.run.name);
      }
      case 'operation':
        return node.operator === '??' || node.operator === 'array'
          ? node.operands.every(this.#isReady)
          : node.operator !== 'at';
      case 'if':
        return this.#isReady(node.otherwise) && node.branches.every(({ body }) => this.#isReady(body));
      case 'let':
      case 'sequence':
      case 'initial':
      case 'record':
        return childrenOf(node)
          .slice(node.kind === 'record' ? 0 : -1)
          .every(this.#isReady);
      default:
        return true;
    }
  };

  #isLengthOfLoop(node: Node): boolean {
    if (node.kind !== 'member' || node.name !== 'length') return false;
    const items = node.object.kind === 'wait' ? node.object.value : node.object;
    return items.kind === 'local' && this.#loopItems.has(items.variable);
  }

  /** `value` has been visited. */
  #waitFor(need: Need | undefined, value: Node): Node {
    if (!need || value.kind === 'lambda' || this.#isReady(value)) return value;
    const { span } = value;
    // The check of a field's spelling looks at as much of the sequence as its command does.
    if (isCallOf(value, 'spelt')) return { ...value, args: value.args.with(1, this.#waitFor(need, value.args[1])) };
    const args = need.count === undefined ? [] : [constant(need.count, span)];
    const waitFor = (node: Node): Node => ({ kind: 'wait', test: need.test, task: need.task, value: node, args, span });
    // One wait on the left of a `??` is enough, if the right gives nothing to wait for.
    const [left, right] = value.kind === 'operation' && value.operator === '??' ? value.operands : [];
    if (left?.kind === 'wait' && left.task === VALUE.task && this.#isReady(right))
      return operation('??', [waitFor(left.value), right], span);
    return waitFor(value);
  }

  visit = (node: Node): Node => {
    switch (node.kind) {
      case 'write':
        return { ...node, value: this.#waitFor(needOfWriter(node.place.writer), this.visit(node.value)) };
      case 'call':
        return this.#call(node, callingOf(node));
      case 'operation':
        return this.#operation(node);
      case 'member':
        return this.#isLengthOfLoop(node) ? this.#counted(node, []) : mapChildren(node, this.visit);
      case 'loop':
        return this.#loop(node);
      case 'let': {
        const bindings = node.bindings.map(({ variable, value: original }) => {
          const value = this.visit(original);
          if (!variable.isMutable && this.#isReady(value)) this.#ready.add(variable);
          return { variable, value };
        });
        return { ...node, bindings, body: this.visit(node.body) };
      }
      default:
        return mapChildren(node, this.visit);
    }
  };

  #counted(length: Node, args: Node[]): Node {
    return mapChildren(length, (value) => ({
      kind: 'wait',
      ...COUNTED,
      value,
      args,
      span: value.span,
    }));
  }

  #operation(node: Operation): Node {
    const { operator, span } = node;
    const [left, right] = node.operands;
    if (operator === '??') return { ...node, operands: [this.#waitFor(VALUE, this.visit(left)), this.visit(right)] };
    // `forloop.last` is `length - index === 1`, which looking one element ahead decides.
    if (
      operator === '===' &&
      left.kind === 'operation' &&
      left.operator === '-' &&
      this.#isLengthOfLoop(left.operands[0])
    ) {
      const [length, index] = left.operands;
      const reached = this.#counted(length, [operation('+', [index, constant(2, span)], span)]);
      return { ...node, operands: [{ ...left, operands: [reached, index] }, right] };
    }
    return mapChildren(node, this.visit);
  }

  #call(node: Call, { needs, instead, through }: Calling, visit = this.visit): Node {
    const { span } = node;
    if (node.run.name === 'forloop') return { ...node, run: runtime('forloop', 'stream') };
    if (node.run.name === 'makeObject' && node.args[0].kind === 'operation') {
      const [items] = node.args;
      const operands = items.operands.map((item, index) => this.#waitFor(index % 2 ? undefined : WHOLE, visit(item)));
      return { ...node, args: [{ ...items, operands }] };
    }
    const task = instead ?? through;
    const args = node.args.map((argument, index): Node => {
      const need = index < needs.length ? needs[index] : WHOLE;
      if (argument.kind !== 'lambda')
        return this.#waitFor(need ?? (index === node.passesNil?.index ? VALUE : undefined), visit(argument));
      if (!task) throw new Error(`${node.run.name} takes a lambda, and has no form for streams`);
      return { ...argument, waits: true, body: this.#waitFor(need, this.visit(argument.body)) };
    });
    if (!task) return { ...node, args };
    const call: Call = { ...node, run: runtime(task, 'stream'), args, waits: true };
    if (!through) return call;
    const passesNil = node.passesNil && { ...node.passesNil, index: node.passesNil.index + 1 };
    return { ...call, args: [{ kind: 'import', reference: node.run, span }, ...args], passesNil };
  }

  #loop(node: Loop): Node {
    const mayPull = isCallOf(node.over, 'elements') || isCallOf(node.over, 'records');
    this.#ready.add(node.index);
    if (!mayPull) return mapChildren(node, this.visit);
    // A step that runs beside the loop's body must not see what that changes.
    const source = (step: Node): Node => {
      if (step.kind === 'call' && step.run.name === 'spelt') return mapChildren(step, source);
      const calling = step.kind === 'call' && PIPED.get(step.run.name);
      if (
        !calling ||
        !areIndependent(this.effects.of([step.args[0]]), { ...this.effects.of([node.body]), mayJump: false })
      )
        return this.visit(step);
      return this.#call(step, calling, source);
    };
    const over = this.#call(node.over as Call, callingOf(node.over as Call), source);
    this.#loopItems.add(node.items);
    return { ...node, over, body: this.visit(node.body), otherwise: this.visit(node.otherwise), pulls: true };
  }
}

/** The text that a body starts with, and the rest. */
function takeStart(body: Node): [Node[], Node] {
  if (body.kind === 'text') return [[body], sequence([], body.span)];
  if (body.kind !== 'let' && body.kind !== 'sequence') return [[], body];
  const [first, ...others] = body.kind === 'let' ? [body.body] : itemsOf(body);
  const [start, rest] = takeStart(first);
  return [start, body.kind === 'let' ? { ...body, body: rest } : sequence([rest, ...others], body.span)];
}

/** For stream output. The text at the very start goes first, since the data itself may be a promise. */
export function awaitValues(main: Routine): Routine {
  const { visit } = new Awaiter(new EffectFinder(main));
  const [start, rest] = takeStart(main.body);
  main.body = sequence([...start, rest], main.body.span);
  return rewrite(main, (body, routine) => {
    routine.waits = true;
    return visit(body);
  });
}
