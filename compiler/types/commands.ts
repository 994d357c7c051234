import type { Command } from '../commands/signature.js';
import { builtInName } from '../commands/table.js';
import { type Call, literalOf } from '../syntax/tree.js';
import { opposite, perhaps } from './conditions.js';
import type { Flow } from './flow.js';
import {
  ANY,
  BOOLEAN,
  isWithin,
  type Kinds,
  kindsNamed,
  kindsTaken,
  LIST,
  NIL,
  NOTHING,
  NUMBER,
  OBJECT,
  SEQUENCE,
  TEXT,
  TEXTUAL,
  TIMESTAMP,
} from './kinds.js';
import { elementAt, elementsOf, rearranged } from './parts.js';
import {
  type Elements,
  gather,
  isFilled,
  isNoneOf,
  kindsOf,
  list,
  made,
  operands,
  provided,
  record,
  UNKNOWN,
  type Value,
} from './values.js';

// A command's row says what each argument may be. The rules here add what a row cannot: how the arguments depend on
// each other, and which of them the result is made of.

interface Site {
  readonly flow: Flow;
  readonly call: Call;
  /** Unknown for a lambda. */
  readonly args: readonly Value[];
  /** Follows the call's lambda, with `_` as each of these. */
  lambda(elements: Elements): Value;
  /** The same, where it is a test. */
  test(elements: Elements): void;
}

type Rule = (site: Site) => Value;

const ADDABLE = NUMBER | TEXT | OBJECT;
const ORDERED = NUMBER | TEXT | TIMESTAMP;

/** Where the kind of one argument is known and among `alike`, the other must have it too, or be of `others`. */
function matchKinds({ flow, args: [a, b] }: Site, alike: Kinds, others: Kinds): void {
  const match = (known: Kinds, other: Value): void => {
    if (isWithin(known, alike)) flow.narrow(other, known | (known & TEXT ? TEXTUAL : 0) | others);
  };
  match(kindsOf(a), b);
  match(kindsOf(b), a);
}

const asAddend = (kinds: Kinds): Kinds => (kinds & LIST ? ANY : kinds & ADDABLE);

const add: Rule = (site) => {
  matchKinds(site, ADDABLE, SEQUENCE);
  const [a, b] = site.args.map(kindsOf);
  const both = site.args.flat();
  const earlier = both.filter((source) => source.from === 'operand' && source.needs === asAddend);
  return gather([operands(both, asAddend), earlier, made((a & b & ADDABLE) | ((a | b) & SEQUENCE) || ANY)]);
};

const compare: Rule = (site) => {
  matchKinds(site, ORDERED, 0);
  return made(BOOLEAN);
};

const lastOf = (args: readonly Value[]): Value => args[args.length - 1];

const some: Rule = ({ args }) => rearranged(lastOf(args), 'some');
const reordered: Rule = ({ args }) => rearranged(lastOf(args), 'reordered');

const sort: Rule = (site) => {
  const { flow, call, args } = site;
  const field = call.options[0] && literalOf(call.options[0])?.value;
  const { each, visit } = elementsOf(args[0]);
  if (typeof field === 'string') flow.under([visit], () => flow.readPath(each, field));
  return reordered(site);
};

const groupBy: Rule = ({ args, lambda }) => {
  const elements = elementsOf(args[1]);
  const group = record(Object.entries({ key: lambda(elements), items: list(elements) }));
  return list({ each: group, visit: elements.visit });
};

const RULES: Record<string, Rule> = {
  '+': add,
  '<': compare,
  '<=': compare,
  '>': compare,
  '>=': compare,
  nonEmpty: ({ args }) => made(BOOLEAN, isFilled(args[0])),
  isEmpty: ({ args }) => made(BOOLEAN, opposite(isFilled(args[0]))),
  head: ({ args }) => elementAt(args[0], 0),
  last: ({ args }) => elementAt(args[0], 'last'),
  tail: some,
  take: some,
  drop: some,
  slice: some,
  reverse: reordered,
  distinct: reordered,
  sort,
  groupBy,
  append: ({ flow, args: [item, whole] }) => {
    if (kindsOf(whole) === TEXT) flow.narrow(item, TEXTUAL);
    return gather([rearranged(whole, 'reordered'), made(kindsOf(whole) & (TEXT | SEQUENCE) || ANY)]);
  },
  contains: ({ flow, args: [whole, part] }) => {
    if (kindsOf(whole) === TEXT) flow.narrow(part, TEXTUAL);
    return made(BOOLEAN);
  },
  map: ({ args, lambda }) => {
    const elements = elementsOf(args[1]);
    return list({ each: lambda(elements), visit: elements.visit });
  },
  filter: (site) => {
    site.test(elementsOf(site.args[1]));
    return some(site);
  },
  find: (site) => {
    const { each } = elementsOf(site.args[1]);
    site.test(elementsOf(site.args[1]));
    return gather([provided(each, [perhaps()]), made(NIL)]);
  },
  takeLast: some,
  chunk: ({ args }) => {
    const elements = elementsOf(args[1]);
    return list({ each: list(elements), visit: elements.visit });
  },
  flatten: ({ args }) => {
    const { each } = elementsOf(args[0]);
    return list({ each: provided(elementsOf(each).each, [perhaps()]), visit: perhaps() });
  },
  required: ({ flow, args: [, value] }) => {
    flow.narrow(value, ANY & ~NOTHING);
    return value;
  },
  join: ({ flow, args }) => {
    const { each, visit } = elementsOf(args[1]);
    flow.under([visit], () => flow.use(each, ANY));
    return made(TEXT);
  },
  entries: () => list({ each: record(Object.entries({ key: made(TEXT), value: UNKNOWN })), visit: perhaps() }),
  '..': () => list({ each: made(NUMBER), visit: perhaps() }),
};

/** These only pass a value on, which says nothing of what it may be. */
const PASSING_RULES: Record<string, Rule> = {
  lit: ({ args }) => args[0],
  nil: () => made(NIL),
  default: ({ call, args: [fallback, value] }) =>
    gather([
      provided(value, isNoneOf(value, call.nullIsNil ? NOTHING : NIL).whenTrue),
      provided(fallback, [perhaps()]),
    ]),
  ifEmpty: ({ args: [fallback, value] }) =>
    gather([provided(value, isFilled(value).whenTrue), provided(fallback, [perhaps()])]),
};

function ruleOf(rules: Readonly<Record<string, Rule>>, command: Command): Rule | undefined {
  const name = builtInName(command);
  return name && Object.hasOwn(rules, name) ? rules[name] : undefined;
}

/** Whether `applyCommand` follows the command's lambda. */
export const hasRule = (command: Command): boolean => ruleOf(RULES, command) !== undefined;

/** What a command that passes nil on must be given, for its result to be of `kinds`. */
const asPassed = (kinds: Kinds): Kinds => (kinds & NIL ? ANY : ANY & ~NOTHING);

/** The result of such a command, which leads back to its input unless it is made of that input anyway. */
function passedOn(input: Value, result: Value): Value {
  if (result.some((source) => source.from !== 'template' || source.outcome)) return result;
  const earlier = input.filter((source) => source.from === 'operand' && source.needs === asPassed);
  return gather([operands(input, asPassed), earlier, result]);
}

/** Records what a call needs of its arguments, and gives its result. */
export function applyCommand(site: Site): Value {
  const { flow, args } = site;
  const { command, passesNil, nullIsNil } = site.call;
  const passing = ruleOf(PASSING_RULES, command);
  if (passing) return passing(site);
  for (const [index, parameter] of command.parameters.entries()) {
    flow.use(args[index], kindsTaken(parameter.types, nullIsNil) | (index === passesNil?.index ? NOTHING : 0));
    if (!parameter.elements) continue;
    const { each, visit } = elementsOf(args[index]);
    flow.under([visit], () => flow.use(each, kindsTaken(parameter.elements)));
  }
  const result = ruleOf(RULES, command)?.(site) ?? made(kindsNamed(command.result));
  return passesNil && passesNil.result === undefined ? passedOn(args[passesNil.index], result) : result;
}
