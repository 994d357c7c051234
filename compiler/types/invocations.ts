import type { Unit } from '../syntax/tree.js';
import type { Flow } from './flow.js';
import { ANY } from './kinds.js';
import { Survey } from './survey.js';
import { slotsOf, UNKNOWN, type Value } from './values.js';

/** Enough levels to see that a recursion repeats itself, after a first one that may differ. */
const RECURSION_LEVELS = 3;
/** The nodes that may be followed in macros and files that were followed before. */
const MAX_REPEATED_NODES = 100_000;
/** How deep the analysis may be, in nodes, when it enters a macro or file. */
const MAX_DEPTH = 200;

/** Follows calls of macros and files into their bodies, as far as a bounded amount of work allows. */
export class Invocations {
  readonly skipped: Survey;
  readonly #flow: Flow;
  /** For each unit that was entered, the scope's depth at each of its calls that have not returned. */
  readonly #active = new Map<Unit, number[]>();
  #isRepeat = false;
  #repeatedNodes = 0;
  #depth = 0;

  constructor(flow: Flow) {
    this.#flow = flow;
    this.skipped = new Survey(flow.scope.unsettled);
  }

  enterNode(): void {
    this.#depth++;
    if (this.#isRepeat) this.#repeatedNodes++;
  }

  leaveNode(): void {
    this.#depth--;
  }

  hasEntered(unit: Unit): boolean {
    return this.#active.has(unit);
  }

  /** `follow` analyses the unit's body. */
  invoke(unit: Unit, args: readonly Value[], follow: () => Value): Value {
    const { scope } = this.#flow;
    const isRepeat = this.#active.has(unit);
    const calls = this.#active.get(unit) ?? [];
    if (calls.length >= RECURSION_LEVELS) return this.#cut([...args, ...scope.boundSince(calls[calls.length - 1] + 1)]);
    if (this.#depth > MAX_DEPTH || (isRepeat && this.#repeatedNodes > MAX_REPEATED_NODES)) return this.#skip(unit);

    const wasRepeat = this.#isRepeat;
    this.#isRepeat = isRepeat;
    this.#active.set(unit, calls);
    calls.push(scope.depth);
    const result = scope.within(
      unit.parameters.map((name, index) => [name, args[index]]),
      follow,
    );
    calls.pop();
    this.#isRepeat = wasRepeat;
    return result;
  }

  #cut(handedOn: readonly Value[]): Value {
    for (const value of handedOn) {
      this.#flow.use(value, ANY);
      for (const slot of slotsOf(value)) slot.isCut = true;
    }
    return UNKNOWN;
  }

  #skip(unit: Unit): Value {
    this.skipped.add(unit);
    this.#flow.data.isLost = true;
    if (this.skipped.mayJump) this.#flow.jump('break');
    return UNKNOWN;
  }
}
