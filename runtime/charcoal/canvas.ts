import { fail } from '../error.js';
import { reserveElements, spend } from '../limits.js';
import { stateOf } from '../render.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { Grid, MAX_WRITTEN } from './grid.js';
import { lengthOf, readCount, typeOf } from './operands.js';

/** Clockwise, in the order of `\PeekMoore`. */
export const DIRECTIONS = {
  UpLeft: [-1, -1],
  Up: [0, -1],
  UpRight: [1, -1],
  Right: [1, 0],
  DownRight: [1, 1],
  Down: [0, 1],
  DownLeft: [-1, 1],
  Left: [-1, 0],
} as const;

type Direction = keyof typeof DIRECTIONS;

const currentGrid = (): Grid => stateOf('canvas', () => new Grid());

const strokeAlong = (dx: number, dy: number): string => (dy === 0 ? '-' : dx === 0 ? '|' : dx === dy ? '\\' : '/');

function printedText(value: unknown, stroke: string): string {
  const type = typeOf(value);
  if (type !== 'S' && type !== 'N') wrongType('Print', 'a text or a number', value);
  const length = type === 'S' ? lengthOf(value) : Math.max(readCount('Print', value), 0);
  if (length > MAX_WRITTEN) fail('too-large', `cannot print ${length} characters; the limit is ${MAX_WRITTEN}`);
  spend(length);
  return type === 'S' ? display(value) : stroke.repeat(length);
}

export function Print(direction: Direction, value: unknown): undefined {
  const [dx, dy] = DIRECTIONS[direction];
  const grid = currentGrid();
  let { x: lineX, y: lineY } = grid;
  for (const character of printedText(value, strokeAlong(dx, dy))) {
    if (character === '\n') {
      lineX -= dy;
      lineY += dx;
      grid.moveTo(lineX, lineY);
    } else {
      grid.write(character);
      grid.moveTo(grid.x + dx, grid.y + dy);
    }
  }
}

export function Move(direction: Direction): undefined {
  const [dx, dy] = DIRECTIONS[direction];
  const grid = currentGrid();
  grid.moveTo(grid.x + dx, grid.y + dy);
}

export function JumpTo(x: unknown, y: unknown): undefined {
  currentGrid().moveTo(readCount('JumpTo', x), readCount('JumpTo', y));
}

export const Canvas = (): string => currentGrid().picture();

export const Peek = (): string => currentGrid().read(0, 0);

export const PeekAll = (): string[] => currentGrid().written();

export const PeekMoore = (): string[] => Object.values(DIRECTIONS).map(([dx, dy]) => currentGrid().read(dx, dy));

export const PeekVonNeumann = (): string[] => PeekMoore().filter((_, index) => index % 2 === 1);

export function PeekDirection(count: unknown, direction: Direction): string[] {
  const length = Math.max(readCount('PeekDirection', count), 0);
  reserveElements(length);
  const [dx, dy] = DIRECTIONS[direction];
  const grid = currentGrid();
  return Array.from({ length }, (_, steps) => grid.read(dx * steps, dy * steps));
}
