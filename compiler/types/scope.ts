import { type Frame, lookUp, type Meanings } from '../scope.js';
import { spreadField } from './parts.js';
import type { Slot } from './slot.js';
import { fromSlot, lose, oneOf, UNKNOWN, type Value } from './values.js';

interface Cell {
  value: Value;
  /** The count of reads when it was made, and when it was last read. */
  readonly madeAt: number;
  readAt: number;
  /** For a field of a loop's element, the variable that an assignment reaches if the element lacks the field. */
  readonly outer?: Cell;
}

/** A loop's element, with the cells of the fields that have been looked up. */
interface Element {
  readonly value: Value;
  readonly cells: Map<string, Cell>;
}

interface Opened extends Frame<Cell, Element> {
  readonly outer?: Opened;
  /** What it was opened with. */
  readonly values: readonly Value[];
}

function cellIn(cells: Map<string, Cell>, name: string, make: () => Cell): Cell {
  const cell = cells.get(name) ?? make();
  cells.set(name, cell);
  return cell;
}

export type Bindings = readonly (readonly [name: string, value: Value])[];

/** The variables at the point that the analysis has reached. */
export class Scope implements Meanings<Cell, Element> {
  /** Names that code which was not followed may have assigned. */
  readonly unsettled = new Set<string>();
  readonly #data: Slot;
  readonly #globals = new Map<string, Cell>();
  #frame: Opened | undefined;
  #depth = 0;
  /** The earlier values of the cells that the current alternative has assigned. */
  #undo: Map<Cell, Value> | undefined;
  #reads = 0;
  #loopStart = Infinity;

  constructor(data: Slot) {
    this.#data = data;
  }

  get depth(): number {
    return this.#depth;
  }

  /** The values that were bound since the scope was `depth` deep. */
  boundSince(depth: number): Value[] {
    const values: Value[] = [];
    let frame = this.#frame;
    for (let left = this.#depth - depth; frame && left > 0; left--, frame = frame.outer) values.push(...frame.values);
    return values;
  }

  within<Result>(bindings: Bindings, run: () => Result, element?: Value): Result {
    const outer = this.#frame;
    const names = new Map(bindings.map(([name, value]) => [name, this.#newCell(value)]));
    const spread = element && { value: element, cells: new Map() };
    this.#frame = { names, spread, outer, values: element ? [element] : bindings.map(([, value]) => value) };
    this.#depth++;
    const result = run();
    this.#depth--;
    this.#frame = outer;
    return result;
  }

  #newCell(value: Value, outer?: Cell): Cell {
    return { value, outer, madeAt: this.#reads, readAt: -1 };
  }

  outermost(name: string): Cell {
    return cellIn(this.#globals, name, () => ({ ...this.#newCell(fromSlot(this.#data.field(name))), madeAt: -1 }));
  }

  fieldOr({ value, cells }: Element, name: string, outer: Cell): Cell {
    return cellIn(cells, name, () => this.#newCell(spreadField(value, name, outer.value), outer));
  }

  read(name: string): Value {
    const cell = lookUp(name, this.#frame, this);
    for (let next: Cell | undefined = cell; next; next = next.outer) next.readAt = this.#reads;
    this.#reads++;
    return this.unsettled.has(name) ? oneOf([cell.value, UNKNOWN]) : cell.value;
  }

  assign(name: string, value: Value): void {
    const cell = lookUp(name, this.#frame, this);
    for (let next: Cell | undefined = cell; next; next = next.outer) {
      // A loop's body is followed once, so what the next iteration does with this value is not seen.
      if (next.madeAt < this.#loopStart && next.readAt >= this.#loopStart) lose(value);
      this.#set(next, next === cell ? value : oneOf([next.value, value]));
    }
  }

  #set(cell: Cell, value: Value): void {
    if (!this.#undo?.has(cell)) this.#undo?.set(cell, cell.value);
    cell.value = value;
  }

  /** Runs a loop's body. */
  repeating<Result>(run: () => Result): Result {
    const outer = this.#loopStart;
    this.#loopStart = ++this.#reads;
    const result = run();
    this.#loopStart = outer;
    return result;
  }

  /** Runs each from the same state, and leaves each variable with any value that one of them left. */
  alternatives<Result>(runs: readonly (() => Result)[]): Result[] {
    const outer = this.#undo;
    const assigned = new Map<Cell, Value[]>();
    const results = runs.map((run) => {
      const undo = new Map<Cell, Value>();
      this.#undo = undo;
      const result = run();
      for (const [cell, before] of undo) {
        if (!assigned.has(cell)) assigned.set(cell, []);
        assigned.get(cell)?.push(cell.value);
        cell.value = before;
      }
      return result;
    });
    this.#undo = outer;
    for (const [cell, values] of assigned)
      this.#set(cell, oneOf(values.length < runs.length ? [cell.value, ...values] : values));
    return results;
  }
}
