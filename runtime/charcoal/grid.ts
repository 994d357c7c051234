import { fail } from '../error.js';
import { reserveElements, reserveText } from '../limits.js';

/** How far the cursor may go from the origin, along either axis. */
const MAX_REACH = 10_000_000;
export const MAX_WRITTEN = 2_000_000;

/** Leaves room beside the reach, so that a peek past it never lands in the next row. */
const ROW = 8 * MAX_REACH;

/** Keys ascend in reading order. */
const keyOf = (x: number, y: number): number => y * ROW + x;
const rowOf = (key: number): number => Math.round(key / ROW);
const columnOf = (key: number): number => key - rowOf(key) * ROW;

/** The cells that have been written, and the cursor. */
export class Grid {
  x = 0;
  y = 0;
  private readonly cells = new Map<number, string>();

  moveTo(x: number, y: number): void {
    if (Math.max(Math.abs(x), Math.abs(y)) > MAX_REACH) {
      fail('too-large', `(${x}, ${y}) is off the canvas, which reaches ${MAX_REACH} cells each way`);
    }
    this.x = x;
    this.y = y;
  }

  write(character: string): void {
    this.cells.set(keyOf(this.x, this.y), character);
    if (this.cells.size > MAX_WRITTEN) fail('too-large', `the canvas holds at most ${MAX_WRITTEN} written cells`);
  }

  /** The cell that is so far from the cursor. */
  read(dx: number, dy: number): string {
    return this.cells.get(keyOf(this.x + dx, this.y + dy)) ?? '';
  }

  written(): string[] {
    reserveElements(this.cells.size);
    return Array.from(Float64Array.from(this.cells.keys()).sort(), (key) => this.cells.get(key) as string);
  }

  picture(): string {
    if (this.cells.size === 0) return '';
    const { left, top, width, height } = this.bounds();
    reserveElements(width * height);
    const line = width + 1;
    reserveText(line * height - 1);
    const characters = new Array<string>(line * height - 1).fill(' ');
    for (let end = width; end < characters.length; end += line) characters[end] = '\n';
    for (const [key, character] of this.cells) characters[(rowOf(key) - top) * line + columnOf(key) - left] = character;
    return characters.join('');
  }

  private bounds(): { left: number; top: number; width: number; height: number } {
    const rows = new Set<number>();
    let [left, right, top, bottom] = [MAX_REACH, -MAX_REACH, 0, 1];
    for (const key of this.cells.keys()) {
      const x = columnOf(key);
      const y = rowOf(key);
      rows.add(y);
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y + 1);
    }
    const height = bottom - top;
    // A blank row sits at the left edge of column 0.
    if (rows.size < height) [left, right] = [Math.min(left, 0), Math.max(right, 0)];
    return { left, top, width: right - left, height };
  }
}
