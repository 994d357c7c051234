import { escapeText } from '../../runtime/html/escape.js';
import { authored } from '../../runtime/html/trust.js';
import { display } from '../../runtime/values/display.js';
import { CONSTANTS, NIL } from '../commands/basics.js';
import type { Compilation } from '../compilation.js';
import type { Span } from '../diagnostics/source.js';
import { endsInText } from '../html/machine.js';
import { RAW } from '../html/place.js';
import type * as syntax from '../syntax/tree.js';
import { unwrap } from '../syntax/tree.js';
import { choice, constant, helper, nil, operation, sequence, withValue } from './build.js';
import type { Node, Routine } from './ir.js';
import { noteAssignment } from './lost-tags.js';
import { lowerCall } from './lower-call.js';
import type { Mode } from './mode.js';

/** Lowers a statement's body: to writing, or to a value. */
type Lower = (node: syntax.Syntax) => Node;

/** Turns the syntax tree into the IR. Each macro or file becomes one routine that writes, and one that gives a value. */
export class Lowering {
  /** The variables that were `\set` to the author's tags around data. */
  readonly mixedNames = new Set<string>();
  readonly #routines = { writes: new Map<syntax.Unit, Routine>(), gives: new Map<syntax.Unit, Routine>() };
  readonly #pending: [syntax.Unit, Routine][] = [];

  constructor(
    readonly compilation: Compilation,
    readonly mode: Mode,
    /** Compiles a template inside this one. */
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

  #invoke(unit: syntax.Unit, role: Routine['role'], args: readonly syntax.Syntax[], span: Span): Node {
    let routine = this.#routines[role].get(unit);
    if (!routine) {
      const parameters = unit.parameters.map((name) => ({ name, isVisible: true }));
      const name = unit.kind === 'file' ? unit.name.replace(/^.*\/|\..*$/g, '') : unit.name;
      routine = { name, role, span: unit.body, parameters, body: nil(span) };
      this.#routines[role].set(unit, routine);
      this.#pending.push([unit, routine]);
    }
    return { kind: 'invoke', routine, args: args.map((argument) => this.value(argument, true)), span };
  }

  #write: Lower = (node) => {
    switch (node.kind) {
      case 'text':
        return { kind: 'text', text: node.text, span: node };
      case 'literal':
        return { kind: 'text', text: display(node.value), span: node };
      case 'group':
        return sequence(node.body.map(this.#write), node);
      case 'choice':
        return this.#choice(node, this.#write);
      case 'loop':
        return this.#loop(node);
      case 'invoke':
        return this.#invoke(node.unit, 'writes', node.args, node);
      case 'computed-include':
        return this.#computedInclude(node, 'writes');
      case 'set':
      case 'break':
      case 'continue':
        return this.value(node, false);
    }
    if (node.kind === 'call' && node.command === NIL) return this.value(node, false);
    if (node.kind === 'call' && CONSTANTS.has(node.command)) {
      return { kind: 'text', text: display(CONSTANTS.get(node.command)), span: node };
    }
    return { kind: 'write', value: this.value(node, true), place: RAW, span: node };
  };

  /** A value that the template spells out. */
  literal(value: unknown, keepsTrust: boolean, span: Span): Node {
    if (Array.isArray(value)) return operation('array', [], span);
    if (typeof value !== 'string' || !value || !keepsTrust || !this.mode.tracksTrust) return constant(value, span);
    return constant(authored(value, endsInText(value, this.mode.isXml) ? value : escapeText(value)), span);
  }

  /** `keepsTrust` is false where nothing could tell the author's text from data, which saves marking it. */
  value(node: syntax.Syntax, keepsTrust: boolean): Node {
    switch (node.kind) {
      case 'text':
        return this.literal(node.text, keepsTrust, node);
      case 'literal':
        return this.literal(node.value, keepsTrust, node);
      case 'variable':
      case 'index':
        return this.#read(node, this.compilation.options.strict === true);
      case 'group':
        return node.body.length === 1 ? this.value(node.body[0], keepsTrust) : this.#capture(node, keepsTrust);
      case 'loop':
        return this.#capture(node, keepsTrust);
      case 'call':
        return lowerCall(this, node, keepsTrust);
      case 'lambda': {
        const parameters = node.binds.map((name) => ({ name, isVisible: true }));
        return { kind: 'lambda', parameters, body: this.value(node.body, keepsTrust), span: node };
      }
      case 'invoke':
        return this.#invoke(node.unit, 'gives', node.args, node);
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
        return node.operands.reduceRight<Node>(
          (rest, operand) =>
            withValue('value', this.optional(operand, keepsTrust), (value) =>
              choice(helper('isTrue', [value], operand), value, rest, node),
            ),
          constant(false, node),
        );
      case 'and':
      case 'not':
        return this.#test(node);
      case 'break':
      case 'continue':
        return { kind: 'jump', how: node.kind, span: node };
    }
  }

  /** A value that may be missing even under `strict`. */
  optional(argument: syntax.Syntax, keepsTrust: boolean): Node {
    const node = unwrap(argument);
    return node.kind === 'variable' || node.kind === 'index' ? this.#read(node, false) : this.value(node, keepsTrust);
  }

  #read(node: syntax.Variable | syntax.Index, isRequired: boolean): Node {
    if (node.kind === 'index') {
      const target = isRequired ? this.value(node.target, true) : this.optional(node.target, true);
      return helper(
        'index',
        [target, this.value(node.key, false), ...(isRequired ? [constant(true, node)] : [])],
        node,
      );
    }
    return node.fields.reduce<Node>((object, name) => ({ kind: 'field', object, name, isRequired, span: node }), {
      kind: 'name',
      name: node.name,
      isRequired,
      span: node,
    });
  }

  #capture(node: syntax.Syntax, keepsTrust: boolean): Node {
    const body = this.#write(node);
    if (body.kind === 'text') return this.literal(body.text, keepsTrust, node);
    if (body.kind === 'constant') return constant('', node);
    return { kind: 'capture', body, keeps: keepsTrust && this.mode.tracksTrust ? 'markup' : 'text', span: node };
  }

  /** A JavaScript boolean. */
  #test(argument: syntax.Syntax): Node {
    const node = unwrap(argument);
    if (node.kind === 'and' || node.kind === 'or' || node.kind === 'not') {
      const [first, second] = node.operands.map((operand) => this.#test(operand));
      if (node.kind === 'not') return operation('!', [first], node);
      return node.kind === 'and'
        ? choice(first, second, constant(false, node), node)
        : choice(first, constant(true, node), second, node);
    }
    const value = this.optional(node, false);
    const isBoolean = node.kind === 'call' && node.command.result?.join() === 'boolean';
    return isBoolean ? value : helper('isTrue', [value], node);
  }

  #choice(node: syntax.Choice, lower: Lower): Node {
    const build = (testOf: Lower): Node => {
      const branches = node.branches.map(({ test, body }) => ({ test: testOf(test), body: lower(body) }));
      const otherwise = node.otherwise ? lower(node.otherwise) : nil(node);
      return branches.length > 0 ? { kind: 'if', branches, otherwise, span: node } : otherwise;
    };
    if (!node.subject) return build((test) => this.#test(test));
    return withValue('subject', this.value(node.subject, false), (subject) =>
      build((test) => helper('equal', [subject, this.value(test, false)], test)),
    );
  }

  #loop(node: syntax.Loop): Node {
    const { name } = node;
    const over = unwrap(node.over);
    const items = { name: over.kind === 'variable' ? (over.fields.at(-1) ?? over.name) : 'items' };
    return {
      kind: 'loop',
      items,
      index: { name: 'i' },
      binds: { name },
      over: helper(name === undefined ? 'records' : 'elements', [this.value(over, true)], over),
      body: this.#write(node.body),
      otherwise: node.otherwise ? this.#write(node.otherwise) : nil(node),
      span: node,
    };
  }

  #computedInclude(node: syntax.ComputedInclude, role: Routine['role']): Node {
    const numbers = new Map(node.choices.flatMap(({ names }, number) => names.map((name) => [name, number])));
    const chosen = helper('chooseInclude', [this.value(node.path, false), constant(numbers, node)], node);
    return withValue('chosen', chosen, (number) => {
      const branches = node.choices.map(({ unit }, candidate) => ({
        test: operation('===', [number, constant(candidate, node)], node),
        body: this.#invoke(unit, role, [], node),
      }));
      const otherwise = branches.pop()?.body ?? nil(node);
      return branches.length > 0 ? { kind: 'if', branches, otherwise, span: node } : otherwise;
    });
  }
}
