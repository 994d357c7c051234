// How conditions and loops decide which uses of the data run.
import { LOOP_FIELDS, loopNames } from '../scope.js';
import type { Choice, Logic, Loop, Syntax } from '../syntax/tree.js';
import { eitherWay, opposite, perhaps } from './conditions.js';
import type { Flow } from './flow.js';
import { BOOLEAN, FALSE, kindsNamed, NOTHING, OBJECT, SEQUENCE } from './kinds.js';
import { elementsOf, recordsOf } from './parts.js';
import type { Condition } from './slot.js';
import {
  gather,
  MAX_CONDITIONS,
  made,
  NO_VALUE,
  oneOf,
  provided,
  record,
  SOME_TEXT,
  truthOf,
  type Value,
} from './values.js';

export interface Follower {
  readonly flow: Flow;
  /** A value that `isWritten` goes to the output, which takes anything. */
  readonly follow: (node: Syntax, isWritten?: boolean) => Value;
}

export function either(flow: Flow, runs: readonly (() => Value)[]): Value {
  return runs.length > 0 ? oneOf(flow.scope.alternatives(runs)) : NO_VALUE;
}

export function followChoice({ flow, follow }: Follower, node: Choice, isWritten: boolean): Value {
  const { subject, branches, otherwise } = node;
  if (subject) follow(subject, true);
  const outcomeOf = (test: Syntax) => {
    if (!subject) return truthOf(follow(test), node);
    follow(test, true);
    return eitherWay();
  };
  const run = (conditions: readonly Condition[], body?: Syntax): Value =>
    flow.under(conditions, () => (body ? follow(body, isWritten) : NO_VALUE));
  const [first, ...later] = branches;
  if (!first) return run([], otherwise);
  const { whenTrue, whenFalse } = outcomeOf(first.test);
  return either(flow, [
    () => run(whenTrue, first.body),
    ...later.map(
      ({ test, body }) =>
        () =>
          flow.under([perhaps()], () => run(outcomeOf(test).whenTrue, body)),
    ),
    () => run(later.length > 0 ? [perhaps()] : whenFalse, otherwise),
  ]);
}

export function followLogic({ flow, follow }: Follower, node: Logic): Value {
  const { kind, operands } = node;
  const first = follow(operands[0]);
  const outcome = truthOf(first, node);
  if (kind === 'not') return made(BOOLEAN, opposite(outcome));
  const reached = kind === 'and' ? outcome.whenTrue : outcome.whenFalse;
  const second = flow.maybe(reached, () => follow(operands[1]));
  if (kind === 'or' && node.emptyIsFalse) return gather([provided(first, outcome.whenTrue), provided(second, reached)]);
  const both = [...reached, ...truthOf(second, node).whenTrue];
  if (kind === 'or') return gather([provided(first, outcome.whenTrue), provided(second, both), made(FALSE)]);
  return made(BOOLEAN, both.length > MAX_CONDITIONS ? eitherWay() : { whenTrue: both, whenFalse: [perhaps()] });
}

export function followLoop({ flow, follow }: Follower, { name, over, body, otherwise, elseIfEmpty }: Loop): Value {
  const subject = follow(over);
  flow.use(subject, SEQUENCE | NOTHING | (name ? 0 : OBJECT));
  const elements = name ? elementsOf(subject) : recordsOf(subject);
  const { each } = elements;
  const forloop = record(
    Object.entries(LOOP_FIELDS).map(([field, kind]) => [field, kind === 'element' ? each : made(kindsNamed([kind]))]),
  );
  const bindings = loopNames(name).map((bound) => [bound, bound === name ? each : forloop] as const);
  const iterate = (): Value => flow.scope.within(bindings, () => follow(body, true));
  const mayBreak = flow.loop(elements, iterate, name ? undefined : each);
  if (otherwise) flow.maybe(mayBreak || elseIfEmpty ? [perhaps()] : [], () => follow(otherwise, true));
  return SOME_TEXT;
}
