import type { Span } from '../../diagnostics/source.js';
import { helper, local, nil } from '../../ir/build.js';
import type { Binding, Node, Routine, Variable } from '../../ir/ir.js';
import { type FreeNames, INHERITED } from './free-names.js';
import { type Reference, read } from './reference.js';
import { findSetFirst } from './set-first.js';

/** More globals than this go into an object, since each local takes room on the stack. */
const MAX_LOCAL_GLOBALS = 256;

/** Where one routine finds the names that it does not bind: with its callers, among the globals, or in the data. */
export class Outermost {
  readonly input: Variable = { name: 'input' };
  /** The parameters that hold the names which a caller binds. */
  readonly holders: ReadonlyMap<string, Variable>;
  readonly #data: Variable = { name: 'data' };
  readonly #globalsObject: Variable = { name: 'globals' };
  readonly #globals = new Map<string, Reference>();

  constructor(
    private readonly routine: Routine,
    private readonly names: FreeNames,
  ) {
    this.holders = new Map(names.passed.get(routine)?.map((name) => [name, { name: `${name}Holder` }]));
  }

  /** The parameters by which a routine that is open gets the data and the globals. */
  context(): Variable[] {
    return this.names.sharesGlobals ? [this.#data, this.#globalsObject] : [this.#data];
  }

  /** The data, and the globals, which start as what the data has under their names. */
  roots(span: Span): Binding[] {
    const { assigned, free } = this.names;
    const setFirst = assigned.size > 0 ? findSetFirst(this.routine.body, free) : assigned;
    const initial = (name: string): Node =>
      setFirst.has(name)
        ? nil(span)
        : { kind: 'initial', value: read(this.#fromData(name), name, span, this.names.checked.has(name)), span };
    const held = [...assigned].filter((name) => free.has(name) || this.#globals.get(name)?.kind === 'held');
    const bindings: Binding[] = [{ variable: this.#data, value: helper('fields', [local(this.input, span)], span) }];
    if (held.length > 0) {
      bindings.push({
        variable: this.#globalsObject,
        value: { kind: 'record', names: held, values: held.map(initial), span },
      });
    }
    for (const [name, reference] of this.#globals) {
      if (reference.kind === 'local') bindings.push({ variable: reference.variable, value: initial(name) });
    }
    return bindings;
  }

  #fromData(name: string): Reference {
    const { span } = this.routine;
    const holder = INHERITED.has(name)
      ? helper('guardedFields', [local(this.input, span)], span)
      : local(this.#data, span);
    return { kind: 'held', holder };
  }

  referenceTo(name: string): Reference {
    const { span } = this.routine;
    const holder = this.holders.get(name);
    if (holder) return { kind: 'held', holder: local(holder, span) };
    if (!this.names.assigned.has(name)) return this.#fromData(name);
    const isLocal = !this.names.free.has(name) && this.#globals.size < MAX_LOCAL_GLOBALS;
    const reference: Reference =
      this.#globals.get(name) ??
      (isLocal
        ? { kind: 'local', variable: { name, isMutable: true } }
        : { kind: 'held', holder: local(this.#globalsObject, span) });
    this.#globals.set(name, reference);
    return reference;
  }
}
