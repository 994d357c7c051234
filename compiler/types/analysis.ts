import { kindOf } from '../../runtime/values/kind.js';
import { DEFAULT } from '../commands/basics.js';
import type * as syntax from '../syntax/tree.js';
import { literalOf, type Syntax, unwrap } from '../syntax/tree.js';
import { applyCommand, hasRule } from './commands.js';
import { ALWAYS, type Condition, eitherWay, opposite, perhaps } from './conditions.js';
import { Flow } from './flow.js';
import { Invocations } from './invocations.js';
import { ANY, BOOLEAN, FALSE, kindsNamed, NIL, NOTHING, NUMBER, OBJECT, PRESENT, SEQUENCE, TEXT } from './kinds.js';
import { elementAt, elementsOf, recordsOf } from './parts.js';
import type { Slot } from './slot.js';
import {
  type Elements,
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

/** Follows a template as a render would, but with sources for values, and records each use of the data. */
export class Analysis {
  readonly #flow = new Flow();
  readonly #invocations = new Invocations(this.#flow);
  readonly #isStrict: boolean;
  /** The slots of the variables that were read, and not just assigned. */
  readonly #read = new Set<Slot>();

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  /** The data's slot, with a field for each name that the template may read from it. */
  run(template: syntax.Unit): Slot {
    const { data } = this.#flow;
    this.#invoke(template, [], true);
    for (const [name, slot] of data.fields) if (!this.#read.has(slot) && !slot.isLost) data.fields.delete(name);
    for (const name of this.#invocations.skipped.reads) data.field(name);
    return data;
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

  /** A value that may be missing even under `strict`. */
  #optional(argument: Syntax): Value {
    const node = unwrap(argument);
    if (node.kind === 'variable') return this.#variable(node, false);
    return node.kind === 'index' ? this.#index(node, false) : this.#follow(node);
  }

  #valueOf(node: Syntax, isWritten: boolean): Value {
    const flow = this.#flow;
    switch (node.kind) {
      case 'text':
        return SOME_TEXT;
      case 'literal':
        return made(kindsNamed([kindOf(node.value)]));
      case 'variable':
        return this.#variable(node, this.#isStrict);
      case 'index':
        return this.#index(node, this.#isStrict);
      case 'length':
      case 'path':
        this.#flow.use(this.#follow(node.target), ANY);
        return UNKNOWN;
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
        flow.use(this.#follow(node.path), TEXT);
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

  #variable({ name, fields }: syntax.Variable, isRequired: boolean): Value {
    let value = this.#flow.scope.read(name);
    for (const slot of slotsOf(value)) this.#read.add(slot);
    for (const field of fields) value = this.#flow.readField(value, field);
    return isRequired ? this.#required(value) : value;
  }

  #required(value: Value): Value {
    this.#flow.narrow(
      value.filter((source) => source.from === 'data' && source.slot.role !== 'each'),
      PRESENT,
    );
    return value;
  }

  #index(node: syntax.Index, isRequired: boolean): Value {
    const flow = this.#flow;
    const target = isRequired ? this.#follow(node.target) : this.#optional(node.target);
    const key = this.#follow(node.key);
    const literal = literalOf(node.key)?.value;
    flow.use(key, TEXT | NUMBER | NOTHING);
    flow.use(target, OBJECT | NOTHING | (kindsOf(key) === TEXT ? 0 : TEXT | SEQUENCE));
    const position = Number.isInteger(literal) ? (literal as number) : undefined;
    const value = typeof literal === 'string' ? flow.readField(target, literal) : elementAt(target, position);
    return isRequired ? this.#required(value) : value;
  }

  #object({ items }: syntax.Collection): Value {
    const values = items.map((item) => this.#follow(item));
    const keys = items.filter((_, index) => index % 2 === 0).map((key) => literalOf(key)?.value);
    if (keys.every((key) => typeof key === 'string'))
      return record(keys.map((key, index) => [key, values[2 * index + 1]]));
    for (const [index, value] of values.entries()) this.#flow.use(value, index % 2 ? ANY : TEXT | NUMBER);
    return made(OBJECT);
  }

  #call(call: syntax.Call): Value {
    const flow = this.#flow;
    const { command } = call;
    const own = hasRule(command) ? call.args.find((argument) => argument.kind === 'lambda') : undefined;
    const args = call.args.map((argument, index) => {
      if (argument === own) return UNKNOWN;
      return command === DEFAULT && index === 1 ? this.#optional(argument) : this.#follow(argument);
    });
    for (const [index, option] of call.options.entries()) {
      if (option) flow.use(this.#follow(option), kindsNamed(command.options?.[index].types) | NIL);
    }
    const lambda = (elements: Elements): Value =>
      own ? flow.forEach(elements, [[own.binds[0], elements.each]], () => this.#follow(own.body)) : UNKNOWN;
    return applyCommand({ flow, call, args, lambda });
  }

  #invoke(unit: syntax.Unit, args: readonly Syntax[], isWritten: boolean): Value {
    const values = args.map((argument) => this.#follow(argument));
    return this.#invocations.invoke(unit, values, () => this.#follow(unit.body, isWritten));
  }

  #either(runs: readonly (() => Value)[]): Value {
    return runs.length > 0 ? oneOf(this.#flow.scope.alternatives(runs)) : NO_VALUE;
  }

  #choice({ subject, branches, otherwise }: syntax.Choice, isWritten: boolean): Value {
    const flow = this.#flow;
    if (subject) this.#follow(subject, true);
    const outcomeOf = (test: Syntax) => {
      if (!subject) return truthOf(this.#optional(test));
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

  #logic({ kind, operands }: syntax.Logic): Value {
    const first = this.#optional(operands[0]);
    const outcome = truthOf(first);
    if (kind === 'not') return made(BOOLEAN, opposite(outcome));
    const reached = kind === 'and' ? outcome.whenTrue : outcome.whenFalse;
    const second = this.#flow.maybe(reached, () => this.#optional(operands[1]));
    const both = [...reached, ...truthOf(second).whenTrue];
    if (kind === 'or') return gather([provided(first, outcome.whenTrue), provided(second, both), made(FALSE)]);
    return made(BOOLEAN, both.length > MAX_CONDITIONS ? eitherWay() : { whenTrue: both, whenFalse: [perhaps()] });
  }

  #loop({ name, over, body, otherwise }: syntax.Loop): Value {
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
    if (otherwise) flow.maybe(mayBreak ? [perhaps()] : [], () => this.#follow(otherwise, true));
    return SOME_TEXT;
  }
}
