import { fail } from '../error.js';
import { MAX_TEXT } from '../limits.js';
import { render } from '../output/string.js';
import type { RenderOptions } from '../render.js';

// Every render writes into one buffer that never moves, which lets the engine build its address into the code.
// A writer takes the position `p` and gives the position after what it wrote. A full buffer is emptied into a chunk.

export const CAPACITY = 256 * 1024;
/** The size of the chunks that a sink gets. */
const SINK_CAPACITY = 32 * 1024;
/** A render inside another borrows only this much, since what the outer one has there must be saved. */
const NESTED_CAPACITY = 8 * 1024;
/** Room past the limit. Compiled code stores less than this between two checks, so it may never shrink. */
const MARGIN = 4096;

const memory = /* @__PURE__ */ new ArrayBuffer(CAPACITY + MARGIN);
const bytes = /* @__PURE__ */ new Uint8Array(memory);
export const buffer: Uint8Array = bytes;
export const view: DataView = /* @__PURE__ */ new DataView(memory);

export type Sink = ((chunk: Uint8Array) => unknown) | { write(chunk: Uint8Array): unknown };

export interface Output {
  readonly sink: ((chunk: Uint8Array) => void) | undefined;
  /** What has left the buffer, and has not gone to a sink. */
  readonly chunks: Uint8Array[];
  /** How many bytes have left the buffer, and how many of those went to the sink. */
  spilled: number;
  sent: number;
  /** The offsets that a `\break` or `\continue` may yet go back to. While there is one, nothing is sent. */
  readonly marks: number[];
  /** Chunks live outside V8's heap, and 32 MB of dead ones can pile up. As much garbage inside it gets them collected. */
  ballast?: unknown;
}

/** `limit` is 0 between renders. `output` is made on first need, as a small render has none. */
export const state: { limit: number; output: Output | undefined } = { limit: 0, output: undefined };

export const newOutput = (sink?: Output['sink']): Output => ({ sink, chunks: [], spilled: 0, sent: 0, marks: [] });

function output(): Output {
  state.output ??= newOutput();
  return state.output;
}

function send(to: Output): void {
  const { sink, chunks } = to;
  if (!sink || to.marks.length > 0) return;
  to.sent = to.spilled;
  for (const chunk of chunks.splice(0)) sink(chunk);
}

/**
 * Each result has an `ArrayBuffer` of its own, since a byte stream or a transfer takes all of one away.
 * Where the host has `Buffer`, it is one: Koa and Express 4 would send any other array as JSON.
 */
const allocate = (length: number): Uint8Array => globalThis.Buffer?.allocUnsafeSlow?.(length) ?? new Uint8Array(length);

export function copyOut(start: number, end: number): Uint8Array {
  const copy = allocate(end - start);
  copy.set(new Uint8Array(memory, start, end - start));
  return copy;
}

export function joined(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const whole = allocate(length);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Empties the buffer, and gives the new position. */
export function spill(p: number): number {
  const to = output();
  to.spilled += p;
  if (to.spilled - to.sent > MAX_TEXT)
    fail('too-large', `the output is longer than ${MAX_TEXT} bytes; stream it with write`);
  if (p > 0) to.chunks.push(copyOut(0, p));
  send(to);
  return 0;
}

/** Makes sure that compiled code may store text at the position that it gives. */
export const room = (p: number): number => (p > state.limit ? spill(p) : p);

export const written = (p: number): number => (state.output?.spilled ?? 0) + p;

/** Marks the output so far, until `release` or `rewind`. */
export const hold = (p: number): number => output().marks.push(written(p)) - 1;

export function release(mark: number): void {
  const to = output();
  while (to.marks.length > mark) to.marks.pop();
  if (to.chunks.length > 0) send(to);
}

/** Drops what was written since `mark`, and gives the new position. */
export function rewind(mark: number): number {
  const to = output();
  const offset = to.marks[mark];
  while (to.spilled > offset) {
    const chunk = to.chunks.pop() as Uint8Array;
    to.spilled -= chunk.length;
    if (to.spilled < offset) {
      to.chunks.push(chunk.subarray(0, offset - to.spilled));
      to.spilled = offset;
    }
  }
  release(mark);
  return offset - to.spilled;
}

/** All of the output, or nothing if a sink has had it. */
export function finish(p: number): Uint8Array | undefined {
  const to = state.output;
  if (to?.sink) return void spill(p);
  return to?.spilled ? joined([...to.chunks, bytes.subarray(0, p)], to.spilled + p) : copyOut(0, p);
}

export type Main = (data: unknown) => Uint8Array | undefined;

export function run(
  main: Main,
  data: unknown,
  options: RenderOptions | undefined,
  to: Output | undefined,
): Uint8Array | undefined {
  const { limit, output: outer } = state;
  const saved = limit > 0 ? bytes.slice(0, NESTED_CAPACITY + MARGIN) : undefined;
  state.limit = saved ? NESTED_CAPACITY : to ? SINK_CAPACITY : CAPACITY;
  state.output = to;
  try {
    return render(main, data, options);
  } finally {
    if (saved) bytes.set(saved);
    state.limit = limit;
    state.output = outer;
  }
}

export const renderBytes = (main: Main, data: unknown, options: RenderOptions | undefined): Uint8Array =>
  run(main, data, options, undefined) as Uint8Array;
