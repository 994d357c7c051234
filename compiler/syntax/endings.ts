import { NIL } from '../commands/basics.js';
import { isJump, type Syntax, type Unit } from './tree.js';

/** How what a macro or file writes ends: there is `nothing`, or a whole `line` with its break, or other `text`. */
export type Ending = 'nothing' | 'line' | 'text';

/** The ending of each unit that has been read. It decides whether a modern line that only calls the unit is left out. */
export class Endings {
  readonly #known = new Map<Unit, Ending>();
  readonly #listeners = new Map<Unit, (() => void)[]>();

  of(unit: Unit): Ending | undefined {
    return this.#known.get(unit);
  }

  /** Once its body is read. `endsLine` says that its last line was left out. */
  settle(unit: Unit, endsLine: boolean): void {
    this.set(unit, this.writesNothing(unit.body) ? 'nothing' : endsLine ? 'line' : 'text');
  }

  set(unit: Unit, ending: Ending): void {
    this.#known.set(unit, ending);
    for (const listener of this.#listeners.get(unit) ?? []) listener();
    this.#listeners.delete(unit);
  }

  /** At once, unless the unit is still being read, as when it calls itself. */
  whenKnown(unit: Unit, listener: (ending: Ending) => void): void {
    const tell = (): void => listener(this.#known.get(unit) as Ending);
    if (this.#known.has(unit)) tell();
    else if (this.#listeners.has(unit)) this.#listeners.get(unit)?.push(tell);
    else this.#listeners.set(unit, [tell]);
  }

  writesNothing(node: Syntax): boolean {
    const allSilent = (nodes: readonly (Syntax | undefined)[]): boolean =>
      nodes.every((each) => !each || this.writesNothing(each));
    switch (node.kind) {
      case 'group':
        return allSilent(node.body);
      case 'choice':
        return allSilent([...node.branches.map(({ body }) => body), node.otherwise]);
      case 'loop':
        return allSilent([node.body, node.otherwise]);
      case 'invoke':
        return this.of(node.unit) === 'nothing';
      case 'call':
        return node.command === NIL;
      default:
        return node.kind === 'set' || isJump(node);
    }
  }
}
