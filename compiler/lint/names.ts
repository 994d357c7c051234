import { boundIn, type Frame } from '../scope.js';
import { literalOf, type Syntax } from '../syntax/tree.js';

export interface NameUse {
  reads: number;
  isLoopedOver: boolean;
}

/** A parameter has the argument of the call that the walk follows. */
interface Local {
  readonly given?: Syntax;
}

export type Locals = readonly (readonly [name: string, given?: Syntax])[];

/** What the walk has learnt of the template's variables. */
export class Names {
  #frame: Frame<Local> | undefined;
  /** The value of each name's latest `\set`. */
  readonly #assigned = new Map<string, Syntax>();
  readonly #uses = new Map<string, NameUse>();
  readonly #judges: (() => void)[] = [];

  /** With `isApart`, the names that are bound outside are not seen. */
  within<Result>(locals: Locals, run: () => Result, isApart = false): Result {
    const outer = this.#frame;
    const names = new Map(locals.map(([name, given]) => [name, { given }]));
    this.#frame = { names, outer: isApart ? undefined : outer };
    const result = run();
    this.#frame = outer;
    return result;
  }

  assign(name: string, value: Syntax): void {
    this.#assigned.set(name, value);
  }

  /** Whether a parameter, a loop or an earlier `\set` gives the name its value. */
  isBound(name: string): boolean {
    return boundIn(this.#frame, name) !== undefined || this.#assigned.has(name);
  }

  argumentFor(name: string): Syntax | undefined {
    return boundIn(this.#frame, name)?.given;
  }

  /** The literal that a `\set` or a call gave the variable in an argument; otherwise the argument itself. */
  originOf(argument: Syntax): Syntax {
    if (argument.kind !== 'variable' || argument.fields.length > 0) return argument;
    const { given } = boundIn(this.#frame, argument.name) ?? { given: this.#assigned.get(argument.name) };
    return given && literalOf(given) ? given : argument;
  }

  useOf(name: string): NameUse {
    const use = this.#uses.get(name) ?? { reads: 0, isLoopedOver: false };
    this.#uses.set(name, use);
    return use;
  }

  /** Waits until the whole template has been seen, to tell how it uses a name. */
  whenKnown(name: string, judge: (use: NameUse) => void): void {
    this.#judges.push(() => judge(this.useOf(name)));
  }

  finish(): void {
    for (const judge of this.#judges) judge();
  }
}
