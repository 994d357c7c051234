import { current, enter, type RenderOptions } from '../render.js';
import { flatten } from './flatten.js';

/** Output is set aside in flat pieces of about this length, so that memory follows its size, not its count of parts. */
const PIECE = 1_000_000;

/** Runs a module's main function as one render. */
export function render<Result>(
  main: (data: unknown) => Result,
  data: unknown,
  options: RenderOptions | undefined,
): Result {
  const outer = enter({ options, settled: '' });
  try {
    return main(data);
  } finally {
    enter(outer).release?.();
  }
}

function setAside(out: string): string {
  current.settled += flatten(out);
  return '';
}

/** Loops and routines call this with the output so far, and go on with what it gives. */
export const settle = (out: string): string => (out.length > PIECE ? setAside(out) : out);

/** All of the output. */
export const finish = (out: string): string => current.settled + out;

/** Marks the output so far, and gives the function that goes back to it. */
export function hold(out: string): () => string {
  const { settled } = current;
  return () => {
    const wasSetAside = current.settled?.length !== settled?.length;
    current.settled = settled;
    // Or else every later round would outgrow the piece too, and copy it again.
    return wasSetAside ? setAside(out) : out;
  };
}
