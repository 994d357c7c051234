import { fail } from '../error.js';
import { MAX_TEXT } from '../limits.js';
import { render } from '../output/string.js';
import type { RenderOptions } from '../render.js';

// Every render writes into one buffer that never moves, which lets the engine build its address into the code.
// A writer takes the position `p` and gives the position after what it wrote. A full buffer is emptied into a chunk.

const CAPACITY = 256 * 1024;
/** The size of the chunks that a sink gets. */
const STREAM_CAPACITY = 32 * 1024;
/** A render inside another borrows only this much, since what the outer one has there must be saved. */
const NESTED_CAPACITY = 8 * 1024;
/** Room past the limit. Compiled code stores less than this between two checks, so it may never shrink. */
const MARGIN = 4096;
const POOL_SIZE = 16 * 1024;

const bytes = /* @__PURE__ */ new Uint8Array(CAPACITY + MARGIN);
export const buffer: Uint8Array = bytes;
export const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ (() => bytes.buffer)());

export type Sink = ((chunk: Uint8Array) => unknown) | { write(chunk: Uint8Array): unknown };

interface Output {
  readonly sink: Sink | undefined;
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

const newOutput = (sink?: Sink): Output => ({ sink, chunks: [], spilled: 0, sent: 0, marks: [] });

function output(): Output {
  state.output ??= newOutput();
  return state.output;
}

function send(to: Output): void {
  const { sink, chunks } = to;
  if (!sink || to.marks.length > 0) return;
  to.sent = to.spilled;
  try {
    for (const chunk of chunks.splice(0)) {
      to.ballast = new Array(chunk.length >> 3);
      if (typeof sink === 'function') sink(chunk);
      else sink.write(chunk);
      to.ballast = undefined;
    }
  } catch (cause) {
    fail('sink-threw', `the sink threw: ${(cause as Error | undefined)?.message ?? String(cause)}`, { cause });
  }
}

/** Empties the buffer, and gives the new position. */
export function spill(p: number): number {
  const to = output();
  to.spilled += p;
  if (to.spilled - to.sent > MAX_TEXT)
    fail('too-large', `the output is longer than ${MAX_TEXT} bytes; stream it with write`);
  if (p > 0) to.chunks.push(bytes.slice(0, p));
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

let pool: ArrayBuffer | undefined;
let poolUsed = 0;

/** Small results share a pool, as Node's Buffers do, because an `ArrayBuffer` costs more than a small render. */
function copyOut(length: number): Uint8Array {
  if (length > POOL_SIZE / 4) return bytes.slice(0, length);
  // A pool that a caller has transferred has no length left.
  if (!pool || poolUsed + length >= pool.byteLength) {
    pool = new ArrayBuffer(POOL_SIZE);
    poolUsed = 0;
  }
  const copy = new Uint8Array(pool, poolUsed, length);
  poolUsed += (length + 7) & ~7;
  copy.set(new Uint8Array(bytes.buffer, 0, length));
  return copy;
}

/** All of the output, or nothing if a sink has had it. */
export function finish(p: number): Uint8Array | undefined {
  const to = state.output;
  if (to?.sink) return void spill(p);
  if (!to?.spilled) return copyOut(p);
  const whole = new Uint8Array(to.spilled + p);
  let offset = 0;
  for (const chunk of [...to.chunks, bytes.subarray(0, p)]) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

type Main = (data: unknown) => Uint8Array | undefined;

function run(
  main: Main,
  data: unknown,
  options: RenderOptions | undefined,
  to: Output | undefined,
): Uint8Array | undefined {
  const { limit, output: outer } = state;
  const saved = limit > 0 ? bytes.slice(0, NESTED_CAPACITY + MARGIN) : undefined;
  state.limit = saved ? NESTED_CAPACITY : to ? STREAM_CAPACITY : CAPACITY;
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

export function renderTo(sink: Sink, main: Main, data: unknown, options: RenderOptions | undefined): void {
  // Anything that is no sink must fail as one, in the template, rather than be taken for none.
  run(main, data, options, newOutput(sink || ({} as Sink)));
}
