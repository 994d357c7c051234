import { errorAt } from '../../diagnostics/diagnostic.js';
import { asName } from '../../html/landing.js';
import { isElementText, TEXT } from '../../html/state.js';
import { sequence } from '../../ir/build.js';
import type { Capture, If, Invoke, Loop, Node, Routine } from '../../ir/ir.js';
import { calleesFirst, callGraph, mapChildren } from '../../ir/walk.js';
import { Copies } from './copies.js';
import { Flow, type States, sameStates, union } from './flow.js';
import { placeName } from './names.js';
import { Row } from './row.js';
import { UrlPlacer } from './urls.js';

const MAX_VISITS = 8_000_000;
const MANY_ROUTINES = 100;
const IN_TEXT: States = [TEXT];
const OFF: States = [{ at: 'off' }];

/** Follows the output through branches, loops, routines and stored groups. */
class Placer {
  #flow: Flow;
  #visits = 0;
  readonly #captures = new Map<Capture, Node>();
  readonly #copies = new Copies((states, body) => this.#from(states, () => this.#body(body)));
  readonly #urls = new UrlPlacer({
    visit: (node) => this.#visit(node),
    attempt: (states, nodes) => {
      const { node, flow } = this.#from(states, () => nodes.map(this.#visit));
      return { nodes: node, flow };
    },
  });

  constructor(private readonly isXml: boolean) {
    this.#flow = new Flow(IN_TEXT, isXml);
  }

  run(main: Routine): Routine {
    const { routines } = calleesFirst(main, callGraph(main));
    for (; ; this.#captures.clear()) {
      // Most calls are in element text. Placing those from the leaves up keeps a long chain of them off the stack.
      if (routines.length > MANY_ROUTINES) for (const routine of routines.slice(0, -1)) this.#copy(routine, IN_TEXT);
      const { node, flow } = this.#from(IN_TEXT, () => this.#body(main.body));
      if (this.#copies.dropStale()) continue;
      if (flow.fault) throw flow.fault();
      return { ...main, body: node };
    }
  }

  /** Runs `place` as if the output were in `states`, leaving it where it is. */
  #from<Placed>(states: States, place: () => Placed): { node: Placed; flow: Flow } {
    const outer = this.#flow;
    const flow = new Flow(states, this.isXml);
    this.#flow = flow;
    const node = place();
    this.#flow = outer;
    return { node, flow };
  }

  #visit = (node: Node): Node => {
    if (++this.#visits > MAX_VISITS)
      throw errorAt('template-too-large', node.span, 'the HTML can take too many forms to follow');
    switch (node.kind) {
      case 'text':
        return this.#flow.text(node);
      case 'write':
        return this.#flow.write(this.#visit(node.value), node.span);
      case 'sequence':
        return this.#body(node);
      case 'if':
        return this.#if(node);
      case 'let': {
        const bindings = node.bindings.map(({ variable, value }) => ({ variable, value: this.#visit(value) }));
        return { ...node, bindings, body: this.#body(node.body) };
      }
      case 'loop':
        return this.#loop(node);
      case 'invoke':
        return this.#invoke(node);
      case 'capture':
        return this.#capture(node);
      default:
        return mapChildren(node, this.#visit);
    }
  };

  #body(body: Node): Node {
    const flow = this.#flow;
    const row = new Row(body);
    while (row.next) {
      if (row.next.kind === 'write' && flow.states.every(asName)) placeName(flow, row, this.#visit);
      else if (!this.#urls.place(flow, row)) row.done.push(this.#visit(row.take()));
    }
    return sequence(row.done, body.span);
  }

  #if(node: If): Node {
    const flow = this.#flow;
    const start = flow.states;
    let ends: States = [];
    const arm = (body: Node): Node => {
      const placed = this.#body(body);
      ends = union([...ends, ...flow.states]);
      flow.states = start;
      return placed;
    };
    const branches = node.branches.map(({ test, body }) => ({ test: this.#visit(test), body: arm(body) }));
    const otherwise = arm(node.otherwise);
    flow.states = ends;
    return { ...node, branches, otherwise };
  }

  #loop(node: Loop): Node {
    const flow = this.#flow;
    const over = this.#visit(node.over);
    for (let starts = flow.states; ; starts = flow.states) {
      const body = this.#body(node.body);
      flow.states = union([...starts, ...flow.states]);
      if (!sameStates(flow.states, starts)) continue;
      // A `\break` skips the else part, or drops what it wrote.
      const otherwise = this.#body(node.otherwise);
      flow.states = union([...starts, ...flow.states]);
      return { ...node, over, body, otherwise };
    }
  }

  #copy(routine: Routine, states: States): ReturnType<Copies['of']> {
    return this.#copies.of(routine, routine.role === 'writes' ? states : OFF);
  }

  #invoke(node: Invoke): Node {
    const flow = this.#flow;
    const args = node.args.map(this.#visit);
    const { routine, ends, fault } = this.#copy(node.routine, flow.states);
    flow.fault ??= fault;
    if (routine.role === 'writes') flow.states = ends;
    return { ...node, routine, args };
  }

  /** A stored group is markup if it ends in element text, and data otherwise. */
  #capture(node: Capture): Node {
    let placed = this.#captures.get(node);
    if (!placed) {
      const from = (states: States): { node: Node; flow: Flow } => this.#from(states, () => this.#body(node.body));
      let result = from(node.keeps === 'markup' ? IN_TEXT : OFF);
      const asData = node.keeps === 'markup' && !result.flow.states.every(isElementText);
      if (asData) result = from([{ at: 'data' }]);
      if (result.flow.fault) throw result.flow.fault();
      placed = { ...node, body: result.node, asData };
      this.#captures.set(node, placed);
    }
    return placed;
  }
}

/** Reads the author's text as HTML, and gives each written value the escaper of its place. */
export const placeValues = (main: Routine, isXml: boolean): Routine => new Placer(isXml).run(main);
