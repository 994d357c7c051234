import { ALWAYS, perhaps } from './conditions.js';
import { ABSENT, ANY, type Kinds, NOTHING, SEQUENCE, TEXT, WITH_FIELDS } from './kinds.js';
import { elementAt, fieldOf, holderKinds } from './parts.js';
import { type Bindings, Scope } from './scope.js';
import { type Condition, type Region, Slot } from './slot.js';
import { type Elements, isFilled, made, provided, UNKNOWN, type Value } from './values.js';

/** Where the analysis is: under which conditions, and with which variables. Uses are recorded through it. */
export class Flow {
  readonly data = new Slot();
  readonly scope = new Scope(this.data);
  #region: Region = { condition: ALWAYS };
  /** Regions that are the rest of an iteration, after a jump that may have ended it. */
  readonly #rests = new WeakSet<Region>();
  /** The jumps seen that no loop has caught yet. */
  #jumps = { break: 0, continue: 0 };

  /** Records that the value is used here, in a way that takes `kinds`. */
  use(value: Value, kinds: Kinds): void {
    this.#record(value, kinds, false);
  }

  /** Records that the value must be of `kinds`, without saying that all of them make sense. */
  narrow(value: Value, kinds: Kinds): void {
    this.#record(value, kinds, true);
  }

  #record(value: Value, wanted: Kinds, onlyNarrows: boolean): void {
    const region = this.#region;
    for (const source of value) {
      if (source.from !== 'data' && source.from !== 'operand') continue;
      const { conditions } = source;
      let { slot } = source;
      let kinds = source.from === 'operand' ? source.needs(wanted) : wanted;
      if (source.from === 'data' && !onlyNarrows) slot.uses.push({ kinds, region, conditions });
      else if (kinds !== ANY) slot.uses.push({ kinds, region, conditions, onlyNarrows: true });
      // A part that must be there needs its whole.
      while (slot.parent?.parent && slot.role !== 'each') {
        kinds = slot.role === 'position' ? holderKinds(kinds) : kinds & ABSENT ? ANY : ANY & ~NOTHING;
        if (kinds === ANY) break;
        slot = slot.parent;
        slot.uses.push({ kinds, region, conditions, onlyNarrows: true });
      }
    }
  }

  readField(value: Value, name: string): Value {
    this.use(value, WITH_FIELDS);
    return fieldOf(value, name);
  }

  /** `\value.length`, which of an object is a field like any other. */
  readLength(value: Value): Value {
    this.use(value, WITH_FIELDS | TEXT | SEQUENCE);
    return made(ANY, isFilled(value));
  }

  /** The field that a command is given the name of. No step of a dotted one is certain, as a key may have the dots. */
  readPath(value: Value, path: string): Value {
    const readStep = (whole: Value, step: string): Value => {
      if (step === 'length') return this.readLength(whole);
      if (!/^\d+$/.test(step)) return this.readField(whole, step);
      this.use(whole, WITH_FIELDS | SEQUENCE);
      return elementAt(whole, Number(step));
    };
    if (!path.includes('.')) return readStep(value, path);
    const unlessDottedKey = [perhaps()];
    return provided(
      this.under(unlessDottedKey, () => path.split('.').reduce(readStep, value)),
      unlessDottedKey,
    );
  }

  /** Runs what happens only if `conditions` hold. */
  under<Result>(conditions: readonly Condition[], run: () => Result): Result {
    const outer = this.#region;
    const jumps = this.#jumps;
    for (const condition of conditions) this.#region = { parent: this.#region, condition };
    const result = run();
    this.#region = outer;
    if (this.#jumps !== jumps) this.#enterRest();
    return result;
  }

  /** As `under`, where the alternative is that nothing happens. */
  maybe(conditions: readonly Condition[], run: () => Value): Value {
    return this.scope.alternatives([() => this.under(conditions, run), () => UNKNOWN])[0];
  }

  jump(kind: 'break' | 'continue'): void {
    this.#jumps = { ...this.#jumps, [kind]: this.#jumps[kind] + 1 };
    this.#enterRest();
  }

  #enterRest(): void {
    // Side by side, since a chain of them could be as long as the template.
    const parent = this.#rests.has(this.#region) ? this.#region.parent : this.#region;
    this.#region = { parent, condition: perhaps() };
    this.#rests.add(this.#region);
  }

  /** Runs a lambda for each element. A jump out of it leaves the other elements unvisited. */
  forEach({ visit }: Elements, bindings: Bindings, run: () => Value): Value {
    return this.#visit(visit, () => {
      const region = this.#region;
      const jumps = this.#jumps;
      const result = this.scope.within(bindings, run);
      if (this.#jumps !== jumps) region.condition = perhaps();
      return result;
    });
  }

  /** Runs a loop's body, and tells whether a `\break` may end it. */
  loop({ visit }: Elements, run: () => Value, spread?: Value): boolean {
    let mayBreak = false;
    this.#visit(visit, () => {
      const region = this.#region;
      const jumps = this.#jumps;
      const result = this.scope.within([], run, spread);
      mayBreak = this.#jumps.break > jumps.break;
      if (mayBreak) region.condition = perhaps();
      this.#jumps = jumps;
      return result;
    });
    return mayBreak;
  }

  #visit(visit: Condition, run: () => Value): Value {
    return this.maybe([visit], () => this.scope.repeating(run));
  }
}
