const UNAVAILABLE = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield async undefined NaN Infinity Map
  RegExp require module exports at error write`.split(/\s+/),
);

/** A readable identifier for a name of any spelling: `line total` gives `lineTotal`. */
function identifierFor(name: string): string {
  if (/^[A-Za-z_]\w{0,39}$/.test(name)) return name;
  const joined = name.slice(0, 40).replace(/[^A-Za-z0-9_]+(.?)/g, (_, next: string) => next.toUpperCase());
  return /^[A-Za-z_]\w*$/.test(joined) ? joined : 'value';
}

/** A local in scope, with the suffix that its base had before it. */
interface OpenLocal {
  readonly name: string;
  readonly base: string;
  readonly suffix: number;
}

/** Hands out the identifiers of one module. A local's name is free again when its block ends. */
export class Names {
  /** Not a set: V8 slows down in a large one whose same few keys are added and deleted over and over. */
  readonly #taken = new Map<string, boolean>();
  /** Every local so far: a later top-level name must differ from them too. */
  readonly #locals = new Set<string>();
  readonly #suffixes = new Map<string, number>();
  readonly #open: OpenLocal[] = [];

  /** How many locals are in scope. */
  get count(): number {
    return this.#open.length;
  }

  #next(base: string, key: string, isFree: (name: string) => boolean): string {
    for (let suffix = this.#suffixes.get(key) ?? 1; ; suffix++) {
      const name = suffix > 1 ? base + suffix : base;
      if (UNAVAILABLE.has(name) || this.#taken.get(name) || !isFree(name)) continue;
      this.#suffixes.set(key, suffix + 1);
      this.#taken.set(name, true);
      return name;
    }
  }

  topLevel(wanted: string): string {
    const base = identifierFor(wanted);
    return this.#next(base, `top ${base}`, (name) => !this.#locals.has(name));
  }

  local(wanted: string): string {
    const base = identifierFor(wanted);
    const suffix = this.#suffixes.get(base) ?? 1;
    const name = this.#next(base, base, () => true);
    this.#locals.add(name);
    this.#open.push({ name, base, suffix });
    return name;
  }

  inBlock<Result>(emit: () => Result): Result {
    const { count } = this;
    const result = emit();
    while (this.#open.length > count) {
      const { name, base, suffix } = this.#open.pop() as OpenLocal;
      this.#taken.set(name, false);
      this.#suffixes.set(base, suffix);
    }
    return result;
  }
}
