import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Node, Routine, Variable } from '../../ir/ir.js';
import { callGraph, childrenOf, withCallers } from '../../ir/walk.js';
import { type Bound, binding, boundIn, loopNames } from '../../scope.js';

/** Bounds the pairs of a name and a call that are followed, and with them the size of the emitted calls. */
const MAX_WORK = 1_000_000;

interface Site {
  readonly caller: Routine;
  readonly callee: Routine;
  readonly bound: Bound;
  /** Inside a loop that makes its element's fields variables, which may bind any name. */
  readonly isSpread: boolean;
}

interface Facts {
  readonly free: Set<string>;
  readonly calls: Site[];
  readonly callers: Site[];
}

/** What dynamic scope asks of each routine's callers. */
export interface FreeNames {
  /** The names that `\set` gives a value anywhere. */
  readonly assigned: ReadonlySet<string>;
  /** Those of them that some read requires, which hold `MISSING` until they have a value. */
  readonly checked: ReadonlySet<string>;
  /** Those that a routine other than the main one reads or sets without binding them. */
  readonly free: ReadonlySet<string>;
  /** Those that such a routine sets, so that they cannot be plain variables of its caller. */
  readonly shared: ReadonlySet<string>;
  /** For each routine, the free names that some caller binds. Its other free names are globals or data. */
  readonly passed: ReadonlyMap<Routine, readonly string[]>;
  /** The routines that may need the data and the globals. */
  readonly open: ReadonlySet<Routine>;
  readonly sharesGlobals: boolean;
}

/** Names that every JavaScript object answers to, which cannot be read as plain properties. */
export const INHERITED = new Set(
  `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
  __proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`.split(/\s+/),
);

const visibleNames = (variables: readonly Variable[]): string[] =>
  variables.filter(({ isVisible }) => isVisible).map(({ name }) => name);

export function findFreeNames(main: Routine): FreeNames {
  const graph = callGraph(main);
  const facts = new Map<Routine, Facts>(
    [...graph.keys()].map((routine) => [routine, { free: new Set(), calls: [], callers: [] }]),
  );
  const factsOf = (routine: Routine): Facts => facts.get(routine) as Facts;
  const [assigned, free, shared, everBound, required] = Array.from({ length: 5 }, () => new Set<string>());
  const within = (outer: Bound, names: readonly string[]): Bound => {
    for (const name of names) everBound.add(name);
    return binding(names, outer);
  };

  for (const caller of graph.keys()) {
    const visit = (node: Node, bound: Bound, isSpread: boolean): void => {
      if (node.kind === 'set') assigned.add(node.name);
      if (node.kind === 'name' && node.isRequired) required.add(node.name);
      if ((node.kind === 'name' || node.kind === 'set') && caller !== main && !boundIn(bound, node.name)) {
        factsOf(caller).free.add(node.name);
        free.add(node.name);
        if (node.kind === 'set') shared.add(node.name);
      } else if (node.kind === 'invoke') {
        const site = { caller, callee: node.routine, bound, isSpread };
        factsOf(caller).calls.push(site);
        factsOf(node.routine).callers.push(site);
      }
      if (node.kind === 'loop') {
        const name = node.binds?.name;
        visit(node.over, bound, isSpread);
        visit(node.body, within(bound, loopNames(name)), isSpread || !name);
        visit(node.otherwise, bound, isSpread);
      } else if (node.kind === 'let') {
        for (const { value } of node.bindings) visit(value, bound, isSpread);
        visit(node.body, within(bound, visibleNames(node.bindings.map(({ variable }) => variable))), isSpread);
      } else if (node.kind === 'lambda') visit(node.body, within(bound, visibleNames(node.parameters)), isSpread);
      else for (const child of childrenOf(node)) visit(child, bound, isSpread);
    };
    visit(caller.body, within(undefined, visibleNames(caller.parameters)), false);
  }

  const underSpread = new Set(
    [...facts.values()].flatMap(({ calls }) => calls.filter((site) => site.isSpread).map((site) => site.callee)),
  );
  for (const routine of underSpread) for (const { callee } of factsOf(routine).calls) underSpread.add(callee);

  const readers = new Map<string, Set<Routine>>();
  for (const [routine, { free: names }] of facts) {
    for (const name of names) {
      if (!everBound.has(name) && !underSpread.has(routine) && !INHERITED.has(name)) continue;
      readers.set(name, (readers.get(name) ?? new Set<Routine>()).add(routine));
    }
  }

  const passed = new Map<Routine, string[]>([...graph.keys()].map((routine) => [routine, []]));
  let work = 0;
  for (const [name, routines] of readers) {
    const receivers = new Set<Routine>();
    // Up from the readers to whatever binds the name, then down again from there.
    for (const routine of routines) {
      for (const { caller, bound, isSpread } of factsOf(routine).callers) {
        if (++work > MAX_WORK)
          throw errorAt('template-too-large', routine.span, 'too many variables pass through too many calls');
        const isBound = boundIn(bound, name);
        if (isBound || isSpread || INHERITED.has(name)) receivers.add(routine);
        if (!isBound && caller !== main) routines.add(caller);
      }
    }
    for (const routine of receivers) {
      passed.get(routine)?.push(name);
      for (const { callee } of factsOf(routine).calls) if (routines.has(callee)) receivers.add(callee);
    }
  }
  const open = withCallers(graph, (routine) => factsOf(routine).free.size > 0);
  const checked = new Set([...assigned].filter((name) => required.has(name)));
  return { assigned, checked, free, shared, passed, open, sharesGlobals: [...assigned].some((name) => free.has(name)) };
}
