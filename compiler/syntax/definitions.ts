import type { Command, Pack } from '../commands/signature.js';
import { CORE, PIPE_ONLY } from '../commands/table.js';
import type { Callee, Unit } from './tree.js';

/** Commands that later versions of the Scala Backslash dropped, so that its templates may `\set` these names. */
const HIDEABLE = new Set(['n', 't', 'string', 'number', 'integer', 'markdown']);

const LONGEST_SYMBOL = 'longest-symbol';
const LONGEST_CORE_SYMBOL = 2;
/** Each unknown name is compared with all of them. */
const MACROS_SUGGESTED = 200;

/** What a file's parse took from its includer, and what it left there. */
export interface Footprint {
  readonly reads: Map<string, unknown>;
  readonly writes: Map<string, unknown>;
  /** What the written keys held before. */
  readonly replaced: Map<string, unknown>;
}

/**
 * What each name means at the point that the parser has reached. All of it goes through one table, so that a file's
 * use of it can be recorded, and its parse reused wherever those names mean the same.
 */
export class Definitions {
  readonly #table = new Map<string, unknown>();
  readonly #macroNames: string[] = [];
  #footprint: Footprint | undefined;

  #get<Value>(key: string): Value | undefined {
    const value = this.#table.get(key);
    if (this.#footprint && !this.#footprint.writes.has(key)) this.#footprint.reads.set(key, value);
    return value as Value | undefined;
  }

  #set(key: string, value: unknown): void {
    const footprint = this.#footprint;
    if (footprint && !footprint.writes.has(key)) footprint.replaced.set(key, this.#table.get(key));
    footprint?.writes.set(key, value);
    this.#table.set(key, value);
  }

  /** Runs `parse` and gives its footprint. Unless it is kept, what it defined is forgotten again. */
  record(parse: () => void, isKept: boolean): Footprint {
    const outer = this.#footprint;
    const footprint: Footprint = { reads: new Map(), writes: new Map(), replaced: new Map() };
    this.#footprint = footprint;
    parse();
    this.#footprint = outer;
    for (const [key, value] of footprint.reads) if (!outer?.writes.has(key)) outer?.reads.set(key, value);
    for (const [key, value] of footprint.writes) {
      this.#table.set(key, footprint.replaced.get(key));
      if (isKept) this.#set(key, value);
    }
    return footprint;
  }

  /** Does what a recorded parse did, if it would go the same way here. */
  replay({ reads, writes }: Footprint, isKept: boolean): boolean {
    for (const [key, value] of reads) if (this.#get(key) !== value) return false;
    if (isKept) for (const [key, value] of writes) this.#set(key, value);
    return true;
  }

  /** Runs `parse` with `names` as enclosing parameters or `\in` variables. */
  withLocals<Result>(names: readonly string[], parse: () => Result): Result {
    const added = names.filter((name) => !this.isLocal(name));
    for (const name of added) this.#set(`local ${name}`, true);
    try {
      return parse();
    } finally {
      for (const name of added) this.#set(`local ${name}`, undefined);
    }
  }

  isLocal(name: string): boolean {
    return this.#get(`local ${name}`) === true;
  }

  defineMacro(macro: Unit, isSymbol: boolean): void {
    this.#set(`macro ${macro.name}`, macro);
    if (this.#macroNames.length < MACROS_SUGGESTED) this.#macroNames.push(macro.name);
    if (isSymbol) this.#set(LONGEST_SYMBOL, Math.max(this.longestSymbol, macro.name.length));
  }

  get isImperative(): boolean {
    return this.#get('imperative') === true;
  }

  usePack({ commands, isImperative }: Pack): void {
    if (isImperative) this.#set('imperative', true);
    for (const command of commands) for (const name of command.names) this.#set(`command ${name}`, command);
  }

  markAssigned(name: string): void {
    this.#set(`assigned ${name}`, true);
  }

  isAssigned(name: string): boolean {
    return this.#get(`assigned ${name}`) === true;
  }

  /** Whether the template itself gives a variable of that name its value. */
  isBound(name: string): boolean {
    return this.isLocal(name) || this.isAssigned(name);
  }

  /** For hints only, so it leaves no footprint. */
  get macroNames(): string[] {
    return this.#macroNames;
  }

  get longestSymbol(): number {
    return this.#get<number>(LONGEST_SYMBOL) ?? LONGEST_CORE_SYMBOL;
  }

  #command(name: string): Command | undefined {
    return this.#get<Command>(`command ${name}`) ?? CORE.get(name);
  }

  /** What `\name` calls; undefined for a variable. */
  callee(name: string): Callee | undefined {
    if (this.isLocal(name)) return undefined;
    const macro = this.#get<Unit>(`macro ${name}`);
    return macro ?? (HIDEABLE.has(name) && this.isAssigned(name) ? undefined : this.#command(name));
  }

  /** What `| name` calls. No variable can stand there, so none hides it. */
  pipeCallee(name: string): Callee | undefined {
    return this.#get<Unit>(`macro ${name}`) ?? this.#command(name) ?? PIPE_ONLY.get(name);
  }

  isKnown(name: string): boolean {
    return this.isLocal(name) || this.callee(name) !== undefined || this.isAssigned(name);
  }

  isAssignable(name: string): boolean {
    return this.isLocal(name) || HIDEABLE.has(name) || !this.#command(name);
  }
}
