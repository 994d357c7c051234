import type { Compilation } from '../../compilation.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import { sequence } from '../../ir/build.js';
import type { Capture, If, Invoke, Jump, Loop, Node, Routine, Write } from '../../ir/ir.js';
import { calleesFirst, callGraph, mapChildren } from '../../ir/walk.js';
import { type Ahead, anyOf, END, followedBy, Lookahead, UNKNOWN } from './ahead.js';
import { Copies } from './copies.js';
import { type AnyState, type Flow, OFF, sameStates, union } from './flow.js';
import { alwaysJumps } from './jumps.js';
import { Row } from './row.js';

const MAX_VISITS = 8_000_000;
const MANY_ROUTINES = 100;

const unknown = (): Ahead => UNKNOWN;

/** Where one round of a loop may begin, and where its jumps stand. */
interface Round<State> {
  readonly starts: readonly State[];
  readonly break: State[];
  readonly continue: State[];
}

/** Follows the output of any format through branches, loops, routines and stored groups. */
export abstract class Walk<State extends AnyState, Output extends Flow<State>> {
  flow!: Output;
  protected readonly lookahead = new Lookahead((text) => this.sense(text));
  #visits = 0;
  #round: Round<State> | undefined;
  readonly #captures = new Map<Capture, Node>();
  readonly #copies = new Copies<State>((states, body, ahead) => this.from(states, () => this.body(body, () => ahead)));

  constructor(protected readonly compilation: Compilation) {}

  /** Where a whole output begins. */
  protected abstract readonly start: readonly State[];
  protected abstract newFlow(states: readonly State[]): Output;
  /** As little about the start of a text as decides how a value before it is written. */
  protected abstract sense(text: string): string;
  /** Whether that can matter where the output now is. */
  protected abstract looksAhead(): boolean;
  /** Places several statements of `row` together, if they need it, and says whether it did. */
  protected abstract placeTogether(row: Row): boolean;
  protected abstract write(node: Write, ahead: () => Ahead): Node;
  protected abstract capture(node: Capture): Node;
  /** `starts` are the places where the body of the jump's loop may begin. */
  protected checkJump(_jump: Jump, _starts: readonly State[]): void {}

  /** The placed template, and where its output ends. */
  run(main: Routine): { main: Routine; ends: readonly State[] } {
    const { routines } = calleesFirst(main, callGraph(main));
    for (; ; this.#captures.clear()) {
      // Most calls are in the first place. Taking those from the leaves up keeps a long chain of them off the stack.
      if (routines.length > MANY_ROUTINES)
        for (const routine of routines.slice(0, -1)) this.#copy(routine, this.start, UNKNOWN);
      const { node, flow } = this.from(this.start, () => this.body(main.body, () => [END]));
      if (this.#copies.dropStale()) continue;
      this.report(flow);
      return { main: { ...main, body: node }, ends: flow.states };
    }
  }

  protected report({ faults }: Output): void {
    for (const fault of faults) this.compilation.report(fault());
  }

  /** Runs `place` as if the output were in `states`, leaving it where it is. */
  from<Placed>(states: readonly State[], place: () => Placed): { node: Placed; flow: Output } {
    const outer = this.flow;
    const flow = this.newFlow(states);
    this.flow = flow;
    const node = place();
    this.flow = outer;
    return { node, flow };
  }

  /** Places a value, or a statement of which it is not known what follows. */
  visit = (node: Node): Node => this.statement(node, unknown);

  statement(node: Node, ahead: () => Ahead): Node {
    if (++this.#visits > MAX_VISITS)
      throw errorAt('template-too-large', node.span, 'the output can take too many forms to follow');
    switch (node.kind) {
      case 'text':
        return this.flow.text(node);
      case 'write':
        return this.write(node, ahead);
      case 'sequence':
        return this.body(node, ahead);
      case 'if':
        return this.#if(node, ahead);
      case 'let': {
        const bindings = node.bindings.map(({ variable, value }) => ({ variable, value: this.visit(value) }));
        return { ...node, bindings, body: this.body(node.body, ahead) };
      }
      case 'loop':
        return this.loop(node, ahead);
      case 'jump':
        return this.#jump(node);
      case 'invoke':
        return this.#invoke(node, ahead);
      case 'capture':
        if (!this.#captures.has(node)) this.#captures.set(node, this.capture(node));
        return this.#captures.get(node) as Node;
      default:
        return mapChildren(node, this.visit);
    }
  }

  body(body: Node, ahead: () => Ahead = unknown): Node {
    const row = new Row(body, this.lookahead, ahead);
    while (row.next) if (!this.placeTogether(row)) row.done.push(this.statement(row.take(), row.ahead));
    return sequence(row.done, body.span);
  }

  #if(node: If, ahead: () => Ahead): Node {
    const { flow } = this;
    const start = flow.states;
    let ends: readonly State[] = [];
    const arm = (body: Node): Node => {
      const placed = this.body(body, ahead);
      if (!this.#round || !alwaysJumps(body)) ends = union([...ends, ...flow.states]);
      flow.states = start;
      return placed;
    };
    const branches = node.branches.map(({ test, body }) => ({ test: this.visit(test), body: arm(body) }));
    const otherwise = arm(node.otherwise);
    if (ends.length > 0) flow.states = ends;
    return { ...node, branches, otherwise };
  }

  protected loop(node: Loop, ahead: () => Ahead): Node {
    const { flow, lookahead } = this;
    const over = this.visit(node.over);
    const after = (): Ahead => anyOf(followedBy(lookahead.of(node.otherwise), ahead()), ahead());
    const outer = this.#round;
    for (let starts = flow.states; ; starts = flow.states) {
      const round: Round<State> = { starts, break: [], continue: [] };
      this.#round = round;
      const body = this.body(node.body, () => anyOf(followedBy(lookahead.of(node.body), []), after()));
      this.#round = outer;
      flow.states = union([...starts, ...flow.states, ...round.continue]);
      if (!sameStates(flow.states, starts)) continue;
      // A `\break` skips the else part, or drops what it wrote.
      const otherwise = this.body(node.otherwise, ahead);
      flow.states = union([...starts, ...flow.states, ...round.break]);
      return { ...node, over, body, otherwise };
    }
  }

  #jump(node: Jump): Node {
    if (node.keepsOutput && this.#round) {
      this.checkJump(node, this.#round.starts);
      this.#round[node.how].push(...this.flow.states);
    }
    return node;
  }

  #copy(routine: Routine, states: readonly State[], ahead: Ahead): ReturnType<Copies<State>['of']> {
    return routine.role === 'writes' ? this.#copies.of(routine, states, ahead) : this.#copies.of(routine, OFF, UNKNOWN);
  }

  #invoke(node: Invoke, ahead: () => Ahead): Node {
    const { flow } = this;
    const args = node.args.map(this.visit);
    const { routine, ends, faults } = this.#copy(node.routine, flow.states, this.looksAhead() ? ahead() : UNKNOWN);
    for (const fault of faults) flow.fail(fault);
    if (routine.role === 'writes') flow.states = ends;
    return { ...node, routine, args };
  }
}
