import type { Source, Span } from '../../diagnostics/source.js';
import type { Mark, Scope } from '../../syntax/outline.js';
import { written } from '../../syntax/scanner.js';
import type { Callee } from '../../syntax/tree.js';
import type { Snapshot } from './snapshot.js';

/** What a name stands for. */
export interface Meaning {
  readonly kind: 'macro' | 'parameter' | 'loop variable' | 'include variable' | 'variable';
  readonly name: string;
  /** Absent for a variable that no scope binds: one of the data, or of `\set`. */
  readonly declaration?: Span;
  /** The same in every snapshot that reads the declaration's file. */
  readonly key: string;
}

/** A place in a file, or the call or include at that place. */
interface Point {
  readonly source: Source;
  readonly start: number;
  /** The names that an include there gives count too. */
  readonly isInclude?: boolean;
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

export const keyOf = ({ source, start }: Span): string => `${start}:${source.path}`;

const kindOf = ({ macro, isForInclude }: Scope): Meaning['kind'] =>
  macro ? 'parameter' : isForInclude ? 'include variable' : 'loop variable';

/** Links the names of an outline. A macro or file runs in its caller's scope, so a name in it may have several meanings. */
export class Names {
  static readonly #known = new WeakMap<Snapshot, Names>();
  readonly #snapshot: Snapshot;
  /** Inner scopes end sooner, so the reader gives them first. */
  readonly #scopes = new Map<Source, Scope[]>();
  readonly #declared = new Map<string, Meaning>();
  readonly #macros = new Map<Callee | undefined, Meaning>();
  readonly #macroScopes = new Map<Callee | undefined, Scope>();
  /** By a macro's key, or a file. */
  readonly #callers = new Map<string | Source | undefined, Point[]>();

  static of(snapshot: Snapshot): Names {
    const names = Names.#known.get(snapshot) ?? new Names(snapshot);
    Names.#known.set(snapshot, names);
    return names;
  }

  private constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    for (const scope of snapshot.outline.scopes) {
      addTo(this.#scopes, scope.source, scope);
      if (scope.macro) this.#macroScopes.set(scope.macro, scope);
      for (const name of scope.names) this.#declare(kindOf(scope), name);
    }
    for (const mark of snapshot.outline.marks) {
      const { role, source, start, callee, files = [] } = mark;
      if (role === 'macro' && mark.defines) this.#macros.set(callee, this.#declare('macro', mark));
      else if (role === 'macro') addTo(this.#callers, this.#macros.get(callee)?.key, mark);
      for (const file of files) addTo(this.#callers, file, { source, start, isInclude: true });
    }
  }

  #declare(kind: Meaning['kind'], declaration: Span): Meaning {
    const meaning = { kind, name: written(declaration), declaration, key: keyOf(declaration) };
    this.#declared.set(meaning.key, meaning);
    return meaning;
  }

  /** The `\def` of a macro, to the end of its body. */
  scopeOf(macro: Callee | undefined): Scope | undefined {
    return this.#macroScopes.get(macro);
  }

  parameterOf(macro: Callee, name: string): Meaning | undefined {
    return this.#givenBy(this.scopeOf(macro), name)[0];
  }

  /** Empty for what the templates do not name themselves, such as a command or a field. */
  meaningsOf(mark: Mark): Meaning[] {
    if (mark.role === 'macro') return [this.#macros.get(mark.callee) ?? []].flat();
    if (mark.role === 'option') return this.#givenBy(this.scopeOf(mark.callee), written(mark));
    if (mark.role !== 'variable') return [];
    const declared = mark.defines && this.#declared.get(keyOf(mark));
    return declared ? [declared] : this.#resolve(written(mark), mark);
  }

  /** What the scopes round a place bind, and those round its callers. */
  visibleAt(point: Point): Meaning[] {
    const found = new Set<Meaning>();
    this.#walkOut(point, (scope) => {
      for (const meaning of this.#givenBy(scope)) found.add(meaning);
      return false;
    });
    return [...found];
  }

  #givenBy(scope: Scope | undefined, name?: string): Meaning[] {
    const spans = scope?.names.filter((span) => name === undefined || written(span) === name) ?? [];
    return spans.flatMap((span) => this.#declared.get(keyOf(span)) ?? []);
  }

  #resolve(name: string, point: Point): Meaning[] {
    const found = new Set<Meaning>();
    const isFree = this.#walkOut(point, (scope) => {
      const [meaning] = this.#givenBy(scope, name);
      if (meaning) found.add(meaning);
      return meaning !== undefined;
    });
    if (isFree) found.add({ kind: 'variable', name, key: `${name} of ${this.#snapshot.main.path}` });
    return [...found];
  }

  /** Goes outward along every chain of calls, until `stops`. Tells whether a chain ran to its end. */
  #walkOut(from: Point, stops: (scope: Scope) => boolean): boolean {
    const points = [from];
    const followed = new Set<string | Source | undefined>();
    let isFree = false;
    for (const { source, start, isInclude } of points) {
      const last = this.#scopes.get(source)?.find((scope) => {
        const holds = scope.start <= start && start < scope.end && (isInclude || !scope.isForInclude);
        return holds && (stops(scope) || scope.macro);
      });
      if (last && (!last.macro || stops(last))) continue;
      const owner = last ? this.#macros.get(last.macro)?.key : source;
      const callers = this.#callers.get(owner) ?? [];
      isFree ||= callers.length === 0 || owner === this.#snapshot.main;
      if (!followed.has(owner)) for (const caller of callers) points.push(caller);
      followed.add(owner);
    }
    return isFree;
  }

  /** Each mark of the template and its includes that is spelled `name`, and has a meaning. */
  marksNamed(name: string): Mark[] {
    const snapshot = this.#snapshot;
    const isNamed = ({ role, source, start, end }: Mark): boolean =>
      (role === 'variable' || role === 'macro' || role === 'option') &&
      end - start === name.length &&
      source.text.startsWith(name, start);
    return snapshot.compilation.files.sources.flatMap((source) => snapshot.marksOf(source).filter(isNamed));
  }

  /** The marks of this snapshot that share a meaning with `mark`. */
  relatedTo(mark: Mark): Mark[] {
    const keys = new Set(this.meaningsOf(mark).map(({ key }) => key));
    return this.marksNamed(written(mark)).filter((other) => this.meaningsOf(other).some(({ key }) => keys.has(key)));
  }
}
