import { kindOf } from '../../runtime/values/kind.js';
import type * as syntax from '../syntax/tree.js';
import { literalOf, type Syntax } from '../syntax/tree.js';
import { applyCommand, hasRule } from './commands.js';
import { ALWAYS, perhaps } from './conditions.js';
import { either, type Follower, followChoice, followLogic, followLoop } from './control.js';
import { Flow } from './flow.js';
import { Invocations } from './invocations.js';
import {
  ANY,
  kindsNamed,
  kindsTaken,
  NIL,
  NOTHING,
  NULL,
  NUMBER,
  OBJECT,
  PRESENT,
  SEQUENCE,
  TEXT,
  TEXTUAL,
  WITH_FIELDS,
} from './kinds.js';
import { elementAt } from './parts.js';
import { Slot } from './slot.js';
import {
  type Elements,
  fromSlot,
  gather,
  kindsOf,
  list,
  made,
  NO_VALUE,
  record,
  SOME_TEXT,
  slotsOf,
  truthOf,
  UNKNOWN,
  type Value,
} from './values.js';

/** Hears of each read: the variable's value, and then that of each of its fields. */
export type Listener = (node: syntax.Variable, values: readonly Value[]) => void;

/** Follows a template as a render would, but with sources for values, and records each use of the data. */
export class Analysis {
  readonly #flow = new Flow();
  readonly #invocations = new Invocations(this.#flow);
  readonly #follower: Follower = { flow: this.#flow, follow: (node, isWritten) => this.#follow(node, isWritten) };
  readonly #listener: Listener | undefined;
  /** The slots of the variables that were read, and not just assigned. */
  readonly #read = new Set<Slot>();

  constructor(listener?: Listener) {
    this.#listener = listener;
  }

  /** The data's slot, with a field for each name that the template may read from it. */
  run(template: syntax.Unit): Slot {
    const { data } = this.#flow;
    this.#invoke(template, [], true);
    for (const [name, slot] of data.fields) if (!this.#read.has(slot) && !slot.isLost) data.fields.delete(name);
    for (const name of this.#invocations.skipped.reads) data.field(name);
    return data;
  }

  /** After `run`: follows a macro that nothing has called, with a slot of its own for each argument. */
  runUncalled(macro: syntax.Unit): void {
    if (this.#invocations.hasEntered(macro)) return;
    const given = new Slot();
    const args = macro.parameters.map((name) => fromSlot(given.field(name)));
    this.#invocations.invoke(macro, args, () => this.#follow(macro.body, true));
  }

  #follow(node: Syntax, isWritten = false): Value {
    this.#invocations.enterNode();
    const value = this.#valueOf(node, isWritten);
    this.#invocations.leaveNode();
    if (!isWritten) return value;
    this.#flow.use(value, ANY);
    return SOME_TEXT;
  }

  #valueOf(node: Syntax, isWritten: boolean): Value {
    const flow = this.#flow;
    switch (node.kind) {
      case 'text':
        return SOME_TEXT;
      case 'literal':
        return made(kindsNamed([kindOf(node.value)]));
      case 'variable':
        return this.#variable(node);
      case 'index':
        return this.#index(node);
      case 'length':
        return flow.readLength(this.#follow(node.target));
      case 'path':
        return flow.readPath(this.#follow(node.target), node.path);
      case 'group':
        if (node.body.length === 1) return this.#follow(node.body[0], isWritten);
        for (const statement of node.body) this.#follow(statement, true);
        return SOME_TEXT;
      case 'call':
        return this.#call(node);
      case 'lambda':
        flow.forEach(
          { each: UNKNOWN, visit: perhaps() },
          node.binds.map((name) => [name, UNKNOWN]),
          () => this.#follow(node.body, true),
        );
        return UNKNOWN;
      case 'invoke':
        return this.#invoke(node.unit, node.args, isWritten);
      case 'computed-include':
        flow.use(this.#follow(node.path), TEXTUAL);
        return either(
          flow,
          node.choices.map(
            ({ unit }) =>
              () =>
                flow.under([perhaps()], () => this.#invoke(unit, [], isWritten)),
          ),
        );
      case 'sequence':
        return list({
          each: gather(node.items.map((item) => this.#follow(item))),
          visit: node.items.length > 0 ? ALWAYS : perhaps(),
        });
      case 'object':
        return this.#object(node);
      case 'set':
        flow.scope.assign(node.name, this.#follow(node.value));
        return NO_VALUE;
      case 'choice':
        return followChoice(this.#follower, node, isWritten);
      case 'and':
      case 'or':
      case 'not':
        return followLogic(this.#follower, node);
      case 'loop':
        return followLoop(this.#follower, node);
      case 'break':
      case 'continue':
        flow.jump(node.kind);
        return NO_VALUE;
    }
  }

  #variable(node: syntax.Variable): Value {
    const flow = this.#flow;
    const { name, fields, requires } = node;
    let value = flow.scope.read(name);
    const values = [value];
    for (const slot of slotsOf(value)) this.#read.add(slot);
    // A name that the template binds is there, whatever it is bound to.
    if (requires)
      this.#required(value.filter((source) => source.from === 'data' && source.slot === flow.data.fields.get(name)));
    for (const field of fields) {
      value = flow.readField(value, field);
      values.push(value);
    }
    this.#listener?.(node, values);
    return requires === 'fields' && fields.length > 0 ? this.#required(value) : value;
  }

  #required(value: Value): Value {
    this.#flow.narrow(
      value.filter((source) => source.from === 'data' && source.slot.role !== 'each'),
      PRESENT,
    );
    return value;
  }

  #index(node: syntax.Index): Value {
    const flow = this.#flow;
    const target = this.#follow(node.target);
    const key = this.#follow(node.key);
    const literal = literalOf(node.key)?.value;
    flow.use(key, TEXTUAL | NUMBER | NOTHING);
    flow.use(target, WITH_FIELDS | (kindsOf(key) === TEXT ? 0 : TEXT | SEQUENCE));
    const position = Number.isInteger(literal) ? (literal as number) : undefined;
    const value = typeof literal === 'string' ? flow.readField(target, literal) : elementAt(target, position);
    return node.isRequired ? this.#required(value) : value;
  }

  #object({ items }: syntax.Collection): Value {
    const values = items.map((item) => this.#follow(item));
    const keys = items.filter((_, index) => index % 2 === 0).map((key) => literalOf(key)?.value);
    if (keys.every((key) => typeof key === 'string'))
      return record(keys.map((key, index) => [key, values[2 * index + 1]]));
    for (const [index, value] of values.entries()) this.#flow.use(value, index % 2 ? ANY : TEXTUAL | NUMBER);
    return made(OBJECT);
  }

  #call(call: syntax.Call): Value {
    const flow = this.#flow;
    const { command } = call;
    const own = hasRule(command) ? call.args.find((argument) => argument.kind === 'lambda') : undefined;
    const args = call.args.map((argument) => (argument === own ? UNKNOWN : this.#follow(argument)));
    const absent = call.nullIsNil ? NIL | NULL : NIL;
    for (const [index, option] of call.options.entries()) {
      if (option) flow.use(this.#follow(option), kindsTaken(command.options?.[index].types) | absent);
    }
    const lambda = (elements: Elements): Value =>
      own ? flow.forEach(elements, [[own.binds[0], elements.each]], () => this.#follow(own.body)) : UNKNOWN;
    const test = (elements: Elements): void => void truthOf(lambda(elements), own ?? {});
    return applyCommand({ flow, call, args, lambda, test });
  }

  #invoke(unit: syntax.Unit, args: readonly Syntax[], isWritten: boolean): Value {
    const values = args.map((argument) => this.#follow(argument));
    return this.#invocations.invoke(unit, values, () => this.#follow(unit.body, isWritten));
  }
}
