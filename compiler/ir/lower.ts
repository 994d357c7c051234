import { escapeText } from '../../runtime/html/escape.js';
import { authored } from '../../runtime/html/trust.js';
import { display } from '../../runtime/values/display.js';
import { CONSTANTS, NIL } from '../commands/basics.js';
import { runtime } from '../commands/signature.js';
import type { Compilation } from '../compilation.js';
import type { Span } from '../diagnostics/source.js';
import { endsInText } from '../html/machine.js';
import { RAW } from '../html/place.js';
import type * as syntax from '../syntax/tree.js';
import { unwrap } from '../syntax/tree.js';
import { bind, choice, constant, helper, local, nil, nilForNull, operation, sequence, withValue } from './build.js';
import { equatingNull } from './equality.js';
import type { Loop, Node, Routine } from './ir.js';
import { noteAssignment } from './lost-tags.js';
import { lowerCall } from './lower-call.js';
import type { LowerContext } from './lower-context.js';
import type { Mode } from './mode.js';

/** Lowers a statement's body: to writing, or to a value. */
type Lower = (node: syntax.Syntax) => Node;

type Truth = { readonly emptyIsFalse?: boolean };

const EQUAL = runtime('equal');

const truthOf = (value: Node, { emptyIsFalse }: Truth, span: Span): Node =>
  helper(emptyIsFalse ? 'isTruthy' : 'isTrue', [value], span);

const read = (node: syntax.Variable): Node =>
  node.fields.reduce<Node>(
    (object, name) => ({ kind: 'field', object, name, isRequired: node.requires === 'fields', span: node }),
    { kind: 'name', name: node.name, isRequired: node.requires !== undefined, advice: node.advice, span: node },
  );

/** The else part becomes a condition after the loop, so that a jump in it belongs to the loop around both. */
function withElseIfEmpty(loop: Loop): Node {
  const { span } = loop;
  const variable = { name: 'is empty', isMutable: true };
  const body = sequence([{ kind: 'assign', variable, value: constant(false, span), span }, loop.body], span);
  const after = choice(local(variable, span), loop.otherwise, nil(span), span);
  return bind(
    [{ variable, value: constant(true, span) }],
    sequence([{ ...loop, body, otherwise: nil(span) }, after], span),
    span,
  );
}

function mayBeNull(node: Node): boolean {
  if (node.kind === 'constant') return node.value === null;
  if (node.kind === 'let') return mayBeNull(node.body);
  if (node.kind !== 'call') return node.kind !== 'capture' && node.kind !== 'operation' && node.kind !== 'lambda';
  return node.run.name === 'derived' ? mayBeNull(node.args[0]) : (node.command?.result?.includes('null') ?? true);
}

/** Turns the syntax tree into the IR. Each macro or file becomes one routine that writes, and one that gives a value. */
export class Lowering implements LowerContext {
  readonly mixedNames = new Set<string>();
  readonly #routines = { writes: new Map<syntax.Unit, Routine>(), gives: new Map<syntax.Unit, Routine>() };
  readonly #pending: [syntax.Unit, Routine][] = [];

  constructor(
    readonly compilation: Compilation,
    readonly mode: Mode,
    readonly nested: (unit: syntax.Unit) => Routine,
  ) {}

  /** Routines wait in a queue, so that a long chain of macros does not deepen the stack. */
  main(unit: syntax.Unit, role: Routine['role']): Routine {
    const main: Routine = { name: 'main', role, span: unit.body, parameters: [], body: nil(unit.body) };
    this.#pending.push([unit, main]);
    for (const [{ body }, routine] of this.#pending) {
      routine.body = routine.role === 'writes' ? this.#write(body) : this.value(body, true);
    }
    return main;
  }

  #invoke(
    { unit, args, isImplied }: Omit<syntax.Invoke, 'kind' | keyof Span>,
    role: Routine['role'],
    span: Span,
  ): Node {
    let routine = this.#routines[role].get(unit);
    if (!routine) {
      const parameters = unit.parameters.map((name) => ({ name, isVisible: true }));
      const name = unit.kind === 'file' ? unit.name.replace(/^.*\/|\..*$/g, '') : unit.name;
      routine = { name, role, span: unit.body, parameters, body: nil(span) };
      this.#routines[role].set(unit, routine);
      this.#pending.push([unit, routine]);
    }
    return { kind: 'invoke', routine, args: args.map((argument) => this.value(argument, true)), isImplied, span };
  }

  #write: Lower = (node) => this.#statement(node, false);

  #statement(node: syntax.Syntax, nullIsNil: boolean): Node {
    switch (node.kind) {
      case 'text':
        return { kind: 'text', text: node.text, span: node };
      case 'literal':
        return { kind: 'text', text: display(node.value), span: node };
      case 'group':
        return sequence(
          node.body.map((statement) => this.#statement(statement, node.nullIsNil === true)),
          node,
        );
      case 'choice':
        return this.#choice(node, this.#write);
      case 'loop':
        return this.#loop(node);
      case 'invoke':
        return this.#invoke(node, 'writes', node);
      case 'computed-include':
        return this.#computedInclude(node, 'writes');
      case 'set':
      case 'break':
      case 'continue':
        return this.value(node, false);
    }
    if (node.kind === 'call' && node.command === NIL) return this.value(node, false);
    if (node.kind === 'call' && CONSTANTS.has(node.command) && !(nullIsNil && CONSTANTS.get(node.command) === null)) {
      return { kind: 'text', text: display(CONSTANTS.get(node.command)), span: node };
    }
    return { kind: 'write', value: this.operand(node, true, nullIsNil), place: RAW, span: node };
  }

  operand(node: syntax.Syntax, keepsTrust: boolean, nullIsNil: boolean | undefined): Node {
    const value = this.value(node, keepsTrust);
    return nullIsNil && mayBeNull(value) ? nilForNull(value) : value;
  }

  literal(value: unknown, keepsTrust: boolean, span: Span): Node {
    if (Array.isArray(value)) return operation('array', [], span);
    if (typeof value !== 'string' || !value || !keepsTrust || !this.mode.tracksTrust) return constant(value, span);
    return constant(authored(value, endsInText(value, this.mode.isXml) ? value : escapeText(value)), span);
  }

  value(node: syntax.Syntax, keepsTrust: boolean): Node {
    switch (node.kind) {
      case 'text':
        return this.literal(node.text, keepsTrust, node);
      case 'literal':
        return this.literal(node.value, keepsTrust && !node.isData, node);
      case 'variable':
        return read(node);
      case 'index':
      case 'length': {
        const key = node.kind === 'index' ? [this.value(node.key, false)] : [];
        const args = [this.value(node.target, true), ...key, ...(node.isRequired ? [constant(true, node)] : [])];
        return helper(node.kind === 'length' ? 'lengthOf' : node.isDotted ? 'elementAt' : 'index', args, node);
      }
      case 'path':
        return helper('fieldAt', [this.value(node.target, true), constant(node.path, node)], node);
      case 'group':
        return node.body.length === 1 ? this.value(node.body[0], keepsTrust) : this.#capture(node, keepsTrust);
      case 'loop':
        return this.#capture(node, keepsTrust);
      case 'call':
        return lowerCall(this, node, keepsTrust);
      case 'lambda': {
        const parameters = node.binds.map((name) => ({ name, isVisible: true }));
        const body = node.emptyIsFalse
          ? this.#test(node.body, node)
          : this.operand(node.body, keepsTrust, node.nullIsNil);
        return { kind: 'lambda', parameters, body, span: node };
      }
      case 'invoke':
        return this.#invoke(node, 'gives', node);
      case 'computed-include':
        return this.#computedInclude(node, 'gives');
      case 'sequence':
      case 'object': {
        const items = node.items.map((item, i) =>
          this.value(item, keepsTrust && (node.kind === 'sequence' || i % 2 === 1)),
        );
        const array = operation('array', items, node);
        return node.kind === 'sequence' ? array : helper('makeObject', [array], node);
      }
      case 'set':
        noteAssignment(this, node);
        return { kind: 'set', name: node.name, value: this.value(node.value, true), span: node };
      case 'choice':
        return this.#choice(node, (body) => this.value(body, keepsTrust));
      case 'or':
        return this.#or(node, keepsTrust);
      case 'and':
      case 'not':
        return this.#test(node, node);
      case 'break':
      case 'continue':
        return { kind: 'jump', how: node.kind, keepsOutput: node.keepsOutput, span: node };
    }
  }

  #or(node: syntax.Logic, keepsTrust: boolean): Node {
    const values = node.operands.map((operand) => this.value(operand, keepsTrust));
    return values.reduceRight(
      (rest, operand) =>
        withValue('value', operand, (value) => choice(truthOf(value, node, operand.span), value, rest, node)),
      node.emptyIsFalse ? (values.pop() as Node) : constant(false, node),
    );
  }

  #capture(node: syntax.Syntax, keepsTrust: boolean): Node {
    const body = this.#write(node);
    if (body.kind === 'text') return this.literal(body.text, keepsTrust, node);
    if (body.kind === 'constant') return constant('', node);
    return { kind: 'capture', body, keeps: keepsTrust && this.mode.tracksTrust ? 'markup' : 'text', span: node };
  }

  /** A JavaScript boolean. */
  #test(argument: syntax.Syntax, truth: Truth): Node {
    const node = unwrap(argument);
    if (node.kind === 'and' || node.kind === 'or' || node.kind === 'not') {
      const [first, second] = node.operands.map((operand) => this.#test(operand, node));
      if (node.kind === 'not') return operation('!', [first], node);
      return node.kind === 'and'
        ? choice(first, second, constant(false, node), node)
        : choice(first, constant(true, node), second, node);
    }
    const value = this.value(node, false);
    const isBoolean = node.kind === 'call' && !node.passesNil && node.command.result?.join() === 'boolean';
    return isBoolean ? value : truthOf(value, truth, node);
  }

  #choice(node: syntax.Choice, lower: Lower): Node {
    const build = (testOf: Lower): Node => {
      const branches = node.branches.map(({ test, body }) => ({ test: testOf(test), body: lower(body) }));
      const otherwise = node.otherwise ? lower(node.otherwise) : nil(node);
      return branches.length > 0 ? { kind: 'if', branches, otherwise, span: node } : otherwise;
    };
    if (!node.subject) return build((test) => this.#test(test, node));
    return withValue('subject', this.operand(node.subject, false, node.nullIsNil), (subject) =>
      build((test) => {
        const args = [subject, this.operand(test, false, node.nullIsNil)];
        const run = node.nullIsNil ? equatingNull(EQUAL, args) : EQUAL;
        return { kind: 'call', run, args, span: test };
      }),
    );
  }

  #loop(node: syntax.Loop): Node {
    const { name } = node;
    const over = unwrap(node.over);
    const items = { name: over.kind === 'variable' ? (over.fields.at(-1) ?? over.name) : 'items' };
    const loop: Node = {
      kind: 'loop',
      items,
      index: { name: 'i' },
      binds: { name },
      over: helper(name === undefined ? 'records' : 'elements', [this.value(over, true)], over),
      body: this.#write(node.body),
      otherwise: node.otherwise ? this.#write(node.otherwise) : nil(node),
      span: node,
    };
    return node.elseIfEmpty && node.otherwise ? withElseIfEmpty(loop) : loop;
  }

  #computedInclude(node: syntax.ComputedInclude, role: Routine['role']): Node {
    const numbers = new Map(node.choices.flatMap(({ names }, number) => names.map((name) => [name, number])));
    const chosen = helper('chooseInclude', [this.value(node.path, false), constant(numbers, node)], node);
    return withValue('chosen', chosen, (number) => {
      const branches = node.choices.map(({ unit }, candidate) => ({
        test: operation('===', [number, constant(candidate, node)], node),
        body: this.#invoke({ unit, args: [] }, role, node),
      }));
      const otherwise = branches.pop()?.body ?? nil(node);
      return branches.length > 0 ? { kind: 'if', branches, otherwise, span: node } : otherwise;
    });
  }
}
