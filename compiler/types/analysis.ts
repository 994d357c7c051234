import { kindOf } from '../../runtime/values/kind.js';
import type * as syntax from '../syntax/tree.js';
import { literalOf, type Syntax } from '../syntax/tree.js';
import { applyCommand, hasRule } from './commands.js';
import { ALWAYS, eitherWay, opposite, perhaps } from './conditions.js';
import { Flow } from './flow.js';
import { Invocations } from './invocations.js';
import {
  ANY,
  BOOLEAN,
  FALSE,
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
import { elementAt, elementsOf, recordsOf } from './parts.js';
import { type Condition, Slot } from './slot.js';
import {
  type Elements,
  fromSlot,
  gather,
  kindsOf,
  list,
  MAX_CONDITIONS,
  made,
  oneOf,
  provided,
  record,
  slotsOf,
  truthOf,
  UNKNOWN,
  type Value,
} from './values.js';

const SOME_TEXT = made(TEXT);
const NO_VALUE = made(NIL);
const LOOP_FACTS = [
  ...['first', 'last'].map((name) => [name, made(BOOLEAN)] as const),
  ...['index', 'indexz', 'rindex', 'rindexz', 'length'].map((name) => [name, made(NUMBER)] as const),
];

/** Hears of each read: the variable's value, and then that of each of its fields. */
export type Listener = (node: syntax.Variable, values: readonly Value[]) => void;

/** Follows a template as a render would, but with sources for values, and records each use of the data. */
export class Analysis {
  readonly #flow = new Flow();
  readonly #invocations = new Invocations(this.#flow);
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

  /** A value that `isWritten` goes to the output, which takes anything. */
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
        return this.#either(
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
        return this.#choice(node, isWritten);
      case 'and':
      case 'or':
      case 'not':
        return this.#logic(node);
      case 'loop':
        return this.#loop(node);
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

  #either(runs: readonly (() => Value)[]): Value {
    return runs.length > 0 ? oneOf(this.#flow.scope.alternatives(runs)) : NO_VALUE;
  }

  #choice(node: syntax.Choice, isWritten: boolean): Value {
    const { subject, branches, otherwise } = node;
    const flow = this.#flow;
    if (subject) this.#follow(subject, true);
    const outcomeOf = (test: Syntax) => {
      if (!subject) return truthOf(this.#follow(test), node);
      this.#follow(test, true);
      return eitherWay();
    };
    const run = (conditions: readonly Condition[], body?: Syntax): Value =>
      flow.under(conditions, () => (body ? this.#follow(body, isWritten) : NO_VALUE));
    const [first, ...later] = branches;
    if (!first) return run([], otherwise);
    const { whenTrue, whenFalse } = outcomeOf(first.test);
    return this.#either([
      () => run(whenTrue, first.body),
      ...later.map(
        ({ test, body }) =>
          () =>
            flow.under([perhaps()], () => run(outcomeOf(test).whenTrue, body)),
      ),
      () => run(later.length > 0 ? [perhaps()] : whenFalse, otherwise),
    ]);
  }

  #logic(node: syntax.Logic): Value {
    const { kind, operands } = node;
    const first = this.#follow(operands[0]);
    const outcome = truthOf(first, node);
    if (kind === 'not') return made(BOOLEAN, opposite(outcome));
    const reached = kind === 'and' ? outcome.whenTrue : outcome.whenFalse;
    const second = this.#flow.maybe(reached, () => this.#follow(operands[1]));
    if (kind === 'or' && node.emptyIsFalse)
      return gather([provided(first, outcome.whenTrue), provided(second, reached)]);
    const both = [...reached, ...truthOf(second, node).whenTrue];
    if (kind === 'or') return gather([provided(first, outcome.whenTrue), provided(second, both), made(FALSE)]);
    return made(BOOLEAN, both.length > MAX_CONDITIONS ? eitherWay() : { whenTrue: both, whenFalse: [perhaps()] });
  }

  #loop({ name, over, body, otherwise, elseIfEmpty }: syntax.Loop): Value {
    const flow = this.#flow;
    const subject = this.#follow(over);
    flow.use(subject, SEQUENCE | NOTHING | (name ? 0 : OBJECT));
    const elements = name ? elementsOf(subject) : recordsOf(subject);
    const { each } = elements;
    const forloop = record([...LOOP_FACTS, ['element', each]]);
    const iterate = (): Value =>
      flow.scope.within([['forloop', forloop], ...(name ? [[name, each] as const] : [])], () =>
        this.#follow(body, true),
      );
    const mayBreak = flow.loop(elements, iterate, name ? undefined : each);
    if (otherwise) flow.maybe(mayBreak || elseIfEmpty ? [perhaps()] : [], () => this.#follow(otherwise, true));
    return SOME_TEXT;
  }
}
