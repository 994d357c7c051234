import type { Node, Routine } from '../../ir/ir.js';
import type { Ahead } from './ahead.js';
import { type AnyState, type Fault, type Flow, keyOfAll, sameStates, union } from './flow.js';

interface Copy<State> {
  readonly routine: Routine;
  /** Absent while its body is being placed. */
  ends?: readonly State[];
  faults: readonly Fault[];
  isRecursive?: boolean;
}

type PlaceFrom<State extends AnyState> = (
  states: readonly State[],
  body: Node,
  ahead: Ahead,
) => { node: Node; flow: Flow<State> };

/** A routine is copied for each place that it is called in. Recursion is taken to end where it began, until it is seen not to. */
export class Copies<State extends AnyState> {
  #copies = new Map<Routine, Map<string, Copy<State>>>();
  /** Where recursive routines were found to end, beside where they start. */
  readonly #recursiveEnds = new Map<Routine, Map<string, readonly State[]>>();
  #isStale = false;

  constructor(private readonly placeFrom: PlaceFrom<State>) {}

  of(routine: Routine, starts: readonly State[], ahead: Ahead): Copy<State> & { ends: readonly State[] } {
    const key = `${keyOfAll(starts)} ${ahead}`;
    const copies = this.#copies.get(routine) ?? new Map<string, Copy<State>>();
    const known = this.#recursiveEnds.get(routine) ?? new Map<string, readonly State[]>();
    const assumed = known.get(key) ?? starts;
    let copy = copies.get(key);
    if (!copy) {
      copy = { routine: { ...routine }, faults: [] };
      this.#copies.set(routine, copies.set(key, copy));
      const { node, flow } = this.placeFrom(starts, routine.body, ahead);
      Object.assign(copy, { ends: flow.states, faults: flow.faults });
      copy.routine.body = node;
      const all = copy.isRecursive ? union([...assumed, ...flow.states]) : assumed;
      if (all !== assumed && !sameStates(all, assumed)) {
        this.#recursiveEnds.set(routine, known.set(key, all));
        this.#isStale = true;
      }
    }
    copy.isRecursive ||= !copy.ends;
    return { routine: copy.routine, ends: copy.ends ?? assumed, faults: copy.faults };
  }

  /** Drops the copies if some rest on a wrong guess about recursion, and says whether it did. */
  dropStale(): boolean {
    if (!this.#isStale) return false;
    this.#isStale = false;
    this.#copies = new Map();
    return true;
  }
}
