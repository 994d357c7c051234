import { constant, helper, isCallOf, itemsOf } from '../ir/build.js';
import type { Call, Capture, If, Node, Operation, Variable, Wait, Write } from '../ir/ir.js';
import { childrenOf, someNode } from '../ir/walk.js';
import { type Aside, asExpression } from './body.js';
import type { Emitter } from './emitter.js';
import * as js from './js.js';

/** A longer chain of conditions is written flat, since printers and engines recurse into nested ones. */
export const LONGEST_CHAIN = 32;
const LONGEST_CONCATENATION = 32;

/** Helpers that have no position of their own: they fail, if at all, as part of what they are given. */
const TRANSPARENT = new Set([
  'isTrue',
  'isTruthy',
  'known',
  'absent',
  'unlessMissing',
  'fields',
  'guardedFields',
  'guardedSpread',
  'derived',
  'own',
  'weigh',
  'weighLength',
  'weighStart',
]);

/** Whether a node is one expression with no effect, which may share the position of whatever uses it. */
function isSimple(node: Node): boolean {
  switch (node.kind) {
    case 'constant':
    case 'local':
    case 'import':
    case 'nested':
      return true;
    case 'member':
      return !node.isField && isSimple(node.object);
    case 'if':
      return node.branches.length === 1 && childrenOf(node).every(isSimple);
    case 'call':
      return TRANSPARENT.has(node.run.name) && node.args.every(isSimple);
    case 'has':
    case 'wait':
    case 'operation':
    case 'record':
    case 'initial':
      return childrenOf(node).every(isSimple);
    default:
      return false;
  }
}

/** A getter may throw, and a promise is no value. */
const mayFail = (node: Node): boolean =>
  someNode(
    node,
    (part) => part.kind === 'member' || part.kind === 'wait' || (part.kind === 'call' && part.run.name !== 'fields'),
  );

const mayAssign = (node: Node): boolean =>
  someNode(node, ({ kind }) => kind === 'assign' || kind === 'store' || kind === 'invoke');

const isFixed = (node: Node): boolean =>
  node.kind === 'constant' || (node.kind === 'local' && !node.variable.isMutable);

function nameFor(node: Node): string {
  if (node.kind === 'member') return node.name;
  if (node.kind === 'let') return nameFor(node.body);
  if (node.kind === 'wait') return nameFor(node.value);
  if (node.kind === 'operation' && node.operator === '??') return nameFor(node.operands[0]);
  if (isCallOf(node, 'known')) return nameFor(node.args[0]);
  return node.kind === 'call' && node.command ? `${node.run.name} result` : 'value';
}

/** Emits the nodes that give a value. It may add statements, and the expression must be used before any more are. */
export class ValueEmitter {
  /** Holds a value between the test of a wait and its use. */
  #temporary = '';
  /** Its declaration, once it has been used. */
  readonly temporaries: js.Statement[] = [];

  constructor(private readonly host: Emitter) {}

  /** At the start of a function that may wait. */
  reserveTemporary(): void {
    this.#temporary = this.host.body.linker.names.local('v');
  }

  emit(node: Node): js.Expression {
    if (!isSimple(node)) return this.#compound(node);
    if (mayFail(node)) this.host.body.moveTo(node.span);
    return this.#simple(node);
  }

  /** The value of an operand of `user`, with `at` set for a failure of either. */
  operandOf(user: Node, operand: Node): js.Expression {
    return this.operands(user, [operand])[0];
  }

  /** Evaluates the operands in order. One that can fail by itself goes into a constant first, at its own position. */
  operands(user: Node, operands: readonly Node[]): js.Expression[] {
    const { body } = this.host;
    const isTransparent =
      (user.kind === 'call' && TRANSPARENT.has(user.run.name)) ||
      user.kind === 'operation' ||
      user.kind === 'record' ||
      user.kind === 'wait';
    const isPlain = operands.map((operand) => operand.kind === 'lambda' || isSimple(operand));
    const lastCompound = isPlain.lastIndexOf(false);
    const lastAssigning = operands.length > 1 ? operands.findLastIndex((operand) => mayAssign(operand)) : -1;
    let sharesPosition = false;
    const values = operands.map((operand, index) => {
      if (operand.kind === 'lambda') return this.host.lambda(operand);
      if (isPlain[index] && (index > lastAssigning || isFixed(operand))) return this.#simple(operand);
      const value = this.emit(operand);
      sharesPosition =
        index === lastCompound && index >= lastAssigning && (isTransparent || operand.span === user.span);
      return sharesPosition || operand.kind === 'shared' ? value : body.keep(nameFor(operand), value);
    });
    const callee = user.kind === 'invoke' && !user.isImplied ? user.routine.name : undefined;
    if (!sharesPosition || !isTransparent) body.moveTo(user.span, callee);
    return values;
  }

  #variable(variable: Variable, node: Node): js.Expression {
    return js.id(this.host.nameOf(variable), node.span);
  }

  #simple = (node: Node): js.Expression => {
    const { linker } = this.host.body;
    switch (node.kind) {
      case 'constant':
        return linker.constant(node.value);
      case 'local':
        return this.#variable(node.variable, node);
      case 'import':
        return linker.import(node.reference);
      case 'nested':
        return js.id(linker.instance(node.main, undefined, true).name);
      case 'if':
        return js.conditional(
          this.#simple(node.branches[0].test),
          this.#simple(node.branches[0].body),
          this.#simple(node.otherwise),
        );
      default:
        return this.#combine(node, childrenOf(node).map(this.#simple));
    }
  };

  /** The expression of a node, given those of its children. */
  #combine(node: Node, operands: js.Expression[]): js.Expression {
    const { linker } = this.host.body;
    const first = operands[0];
    switch (node.kind) {
      case 'call': {
        const call = js.callWith(linker.import(node.run, node.span), operands);
        return node.waits ? this.host.perform(call) : call;
      }
      case 'invoke': {
        const call = js.callWith(js.id(linker.instance(node.routine, undefined).name, node.span), operands);
        return node.routine.waits ? this.host.perform(call) : call;
      }
      case 'wait':
        return this.#wait(node, operands);
      case 'member':
        return js.member(first, node.name, node.span);
      case 'has':
        return js.binary(js.string(node.name), 'in', first);
      case 'record':
        return js.object(node.names.map((name, index) => [name, operands[index]]));
      case 'operation':
        return operate(node, operands);
      case 'initial':
        return first;
      default:
        throw new Error(`a ${node.kind} node cannot be emitted`);
    }
  }

  #wait({ test, task, span }: Wait, [given, ...args]: js.Expression[]): js.Expression {
    const { linker } = this.host.body;
    const value = given.type === 'Identifier' ? given : js.id(this.#temporary);
    if (value !== given) this.temporaries[0] ??= js.declare('let', this.#temporary);
    const tested = value === given ? given : js.assignment(value, given);
    const asks = js.call(linker.runtime('when' in test ? test.when : test.unless, 'stream'), tested);
    const awaited = this.host.perform(js.call(linker.runtime(task, 'stream', span), value, ...args));
    return 'when' in test ? js.conditional(asks, awaited, value) : js.conditional(asks, value, awaited);
  }

  #compound(node: Node): js.Expression {
    const { host } = this;
    switch (node.kind) {
      case 'sequence':
        for (const item of node.items.slice(0, -1)) host.run(item);
        return this.emit(node.items[node.items.length - 1]);
      case 'let':
        host.declare(node.bindings);
        return this.emit(node.body);
      case 'if':
        return this.#if(node);
      case 'capture':
        return this.#capture(node);
      case 'lambda':
        return host.lambda(node);
      case 'shared':
        return host.body.share(node.variable, () => this.emit(node.value));
      case 'assign':
      case 'store':
      case 'jump':
      case 'charge':
        host.run(node);
        return js.primitive(undefined);
      default:
        if (node.kind === 'call' && node.passesNil) return this.#unlessNil(node, node.passesNil);
        return this.#combine(node, this.operands(node, childrenOf(node)));
    }
  }

  #unlessNil(node: Call, { index, result }: NonNullable<Call['passesNil']>): js.Expression {
    const operands = this.operands(node, node.args).map((operand, position) => {
      const isSettled =
        operand.type === 'Identifier' || operand.type === 'Literal' || node.args[position].kind === 'lambda';
      return isSettled || node.args[position].kind === 'constant'
        ? operand
        : this.host.body.keep(nameFor(node.args[position]), operand);
    });
    const isNil = js.binary(operands[index], '==', js.primitive(null));
    return js.conditional(isNil, js.primitive(result), this.#combine(node, operands));
  }

  #if(node: If): js.Expression {
    const { body } = this.host;
    // Named before the branches, so that none of their variables hides it.
    const result = js.id(body.linker.names.local('result'));
    const aside = (part: Node): Aside => body.aside(() => this.emit(part));
    // A view that the first test takes may be shared with what follows.
    const tests = node.branches.map(({ test }, index) =>
      index === 0 && someNode(test, ({ kind }) => kind === 'shared') ? body.ahead(() => this.emit(test)) : aside(test),
    );
    const arms = [...node.branches.map((branch) => aside(branch.body)), aside(node.otherwise)];
    const [testValues, armValues] = [tests.map(asExpression), arms.map(asExpression)];
    if (tests.length <= LONGEST_CHAIN && testValues.every(isDefined) && armValues.every(isDefined)) {
      return testValues.reduceRight(
        (rest, test, index) => js.conditional(test, armValues[index], rest),
        armValues[tests.length],
      );
    }
    body.add(js.declare('let', result.name));
    this.host.branch(
      tests,
      arms.map(({ statements, value }) => [...statements, js.assign(result, value)]),
    );
    return result;
  }

  #capture(node: Capture): js.Expression {
    const parts = itemsOf(node.body);
    const isFlat =
      node.keeps === 'text' &&
      parts.length <= LONGEST_CONCATENATION &&
      parts.every(({ kind }) => kind === 'text' || kind === 'write');
    if (!isFlat) return this.host.capture(node);
    const pieces = parts.map((part): Node => {
      if (part.kind === 'text') return constant(part.text, part.span);
      const { value, place, span } = part as Write;
      return helper(place.writer, [value, ...place.args.map((argument) => constant(argument, span))], span);
    });
    return this.operands(node, pieces).reduce((left, right) => js.binary(left, '+', right));
  }
}

const isDefined = (value: js.Expression | undefined): value is js.Expression => value !== undefined;

function operate({ operator, span }: Operation, operands: js.Expression[]): js.Expression {
  const [first, second] = operands;
  if (operator === 'array') return js.array(operands);
  if (operator === 'at') return js.call(js.member(first, 'at', span), second);
  if (operator === '??') return { type: 'LogicalExpression', operator, left: first, right: second };
  return operator === '!' ? js.not(first) : js.binary(first, operator, second);
}
