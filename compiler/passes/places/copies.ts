import type { Node, Routine } from '../../ir/ir.js';
import { type Fault, type Flow, keyOfAll, type States, sameStates, union } from './flow.js';

interface Copy {
  readonly routine: Routine;
  /** Absent while its body is being placed. */
  ends?: States;
  fault?: Fault;
  isRecursive?: boolean;
}

/** A routine is copied for each place that it is called in. Recursion is taken to end where it began, until it is seen not to. */
export class Copies {
  #copies = new Map<Routine, Map<string, Copy>>();
  /** Where recursive routines were found to end, beside where they start. */
  readonly #recursiveEnds = new Map<Routine, Map<string, States>>();
  #isStale = false;

  constructor(private readonly placeFrom: (states: States, body: Node) => { node: Node; flow: Flow }) {}

  of(routine: Routine, starts: States): { routine: Routine; ends: States; fault: Fault | undefined } {
    const key = keyOfAll(starts);
    const copies = this.#copies.get(routine) ?? new Map<string, Copy>();
    const known = this.#recursiveEnds.get(routine) ?? new Map<string, States>();
    const assumed = known.get(key) ?? starts;
    let copy = copies.get(key);
    if (!copy) {
      copy = { routine: { ...routine } };
      this.#copies.set(routine, copies.set(key, copy));
      const { node, flow } = this.placeFrom(starts, routine.body);
      Object.assign(copy, { ends: flow.states, fault: flow.fault });
      copy.routine.body = node;
      const all = copy.isRecursive ? union([...assumed, ...flow.states]) : assumed;
      if (all !== assumed && !sameStates(all, assumed)) {
        this.#recursiveEnds.set(routine, known.set(key, all));
        this.#isStale = true;
      }
    }
    copy.isRecursive ||= !copy.ends;
    return { routine: copy.routine, ends: copy.ends ?? assumed, fault: copy.fault };
  }

  /** Drops the copies if some rest on a wrong guess about recursion, and says whether it did. */
  dropStale(): boolean {
    if (!this.#isStale) return false;
    this.#isStale = false;
    this.#copies = new Map();
    return true;
  }
}
