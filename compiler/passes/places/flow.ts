import type { BackslashError } from '../../../runtime/error.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import type { Node, Text } from '../../ir/ir.js';

/** Where the output ends, in any format. Fields that no longer matter are cleared, so that equal places compare equal. */
export interface AnyState {
  readonly at: string;
}

/** Made only if it is reported: a stored group may yet turn out to be data, where anything may land. */
export type Fault = () => BackslashError;

const MAX_STATES = 64;
const MAX_FAULTS = 50;
/** Every format has these two: a place that cannot be known, and text that is never read as the format. */
const LOST = [{ at: 'lost' }] as never[];
export const OFF = [{ at: 'off' }] as never[];

/** The same for equal states, whatever the order of their fields. */
function keyOf(state: AnyState): string {
  const fields: string[] = [];
  for (const name in state) {
    const value: unknown = state[name as keyof AnyState];
    if (value) fields.push(`${name}=${typeof value === 'object' ? JSON.stringify(value) : value}`);
  }
  return fields.sort().join('\0');
}

/** Too many states become one in which no value may land, so that every search for a fixed point ends. */
export function union<State extends AnyState>(states: readonly State[]): readonly State[] {
  if (states.length < 2) return states;
  if (states.every((state) => state === states[0])) return [states[0]];
  const distinct = [...new Map(states.map((state) => [keyOf(state), state])).values()];
  return distinct.length > MAX_STATES || distinct.some(({ at }) => at === 'lost') ? LOST : distinct;
}

export const keyOfAll = (states: readonly AnyState[]): string => states.map(keyOf).sort().join();

export const sameStates = (a: readonly AnyState[], b: readonly AnyState[]): boolean =>
  (a.length === 1 && b.length === 1 && a[0] === b[0]) || keyOfAll(a) === keyOfAll(b);

export function disagreementAt(span: Span, first: string, second: string): BackslashError {
  const places = first === second ? `two different parts of ${first}` : `${first} or in ${second}`;
  return errorAt('places-disagree', span, `this value may be in ${places}, depending on a branch or loop before it`);
}

/** The output along one path of writing: where it may end so far, and what is wrong with it. */
export abstract class Flow<State extends AnyState> {
  readonly faults: Fault[] = [];

  /** `states` are all that the output may be in. They need to agree only where a value is written. */
  constructor(public states: readonly State[]) {}

  /** `isLasting`: it would be found again at each later value, so only a first fault is worth reporting. */
  fail(fault: Fault, isLasting = false): void {
    if (this.faults.length < (isLasting ? 1 : MAX_FAULTS)) this.faults.push(fault);
  }

  move(change: (state: State) => State): void {
    this.states = union(this.states.map(change));
  }

  /** Follows the author's text, and gives what is written for it. */
  abstract text(node: Text): Node;
}
