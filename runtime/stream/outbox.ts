// Streams write into the one buffer of the bytes writer, and take turns in it. A position never changes across a
// wait: the bytes before it have been copied out, and whatever stands there afterwards is ignored.
import { buffer, CAPACITY, copyOut, joined, newOutput, state as sharedState, spill } from '../bytes/buffer.js';
import { READER, type Task } from './promises.js';

const state = sharedState;
const CHUNK = 64 * 1024;
/** After this much output, dead chunks are worth hurrying the collector for. */
const LONG_OUTPUT = 4 * 1024 * 1024;

/** Where the running render stood when it last began something that may wait. */
let position = 0;
/** The outbox whose bytes are in the buffer. It may stay there through a short wait. */
let tenant: Outbox | undefined;

/** Notes that all output up to `p` comes before `task`. */
export function after<Result>(p: number, task: Task<Result>): Task<Result> {
  position = p;
  return task;
}

/** Whether there is a chunk for the reader. Loops and routines ask, as the other writers check for room. */
export function isFull(p: number): boolean {
  const { chunks, marks } = state.output as Outbox['output'];
  return p > CHUNK || (chunks.length > 0 && marks.length === 0);
}

/** Hands over a chunk, waits until the reader asks for another, and gives the new position. */
export function* pause(p: number): Task<number> {
  position = spill(p);
  if (state.output?.marks.length === 0) yield READER;
  return 0;
}

/** One stream's output on its way from the buffer to the reader. */
export class Outbox {
  readonly output = newOutput();
  /** What has left the buffer for good. */
  readonly #pieces: Uint8Array[] = [];
  #position = 0;
  /** How much of the output is the reader's. What follows may yet be dropped by a jump, or by a failure. */
  #final = 0;
  /** The rest of what was in the buffer. */
  #saved: Uint8Array | undefined;
  #isWriting = false;

  /** Whether a render that uses the buffer is running now, and so has called us through its data. */
  static get isBusy(): boolean {
    return tenant ? tenant.#isWriting || state.output !== tenant.output : state.limit > 0;
  }

  get hasUnsent(): boolean {
    return this.#final > this.output.sent;
  }

  get isEmpty(): boolean {
    return this.#pieces.length === 0;
  }

  startWriting(): void {
    this.#isWriting = true;
    position = this.#position;
    if (tenant === this) return;
    tenant?.vacate();
    tenant = this;
    state.limit = CAPACITY;
    state.output = this.output;
    if (this.#saved) buffer.set(this.#saved, this.#position - this.#saved.length);
    this.#saved = undefined;
  }

  /** At a wait, or with the last position at the end. */
  stopWriting(p = position): void {
    const { marks, spilled } = this.output;
    this.#isWriting = false;
    this.#position = p;
    this.#final = marks.length > 0 ? marks[0] : spilled + p;
  }

  /** After a failure, which keeps only what was written before the last wait. */
  abandon(): void {
    this.#isWriting = false;
    this.#position = 0;
  }

  /** Copies out what is final, and leaves the buffer to others. */
  vacate(): void {
    if (tenant !== this) return;
    this.#collectChunks();
    const { spilled, sent } = this.output;
    const end = Math.max(this.#final - spilled, 0);
    const start = Math.max(sent - spilled, 0);
    if (end > start) this.#pieces.push(copyOut(start, end));
    if (this.#position > end) this.#saved = buffer.slice(end, this.#position);
    this.output.sent = this.#final;
    tenant = undefined;
    state.limit = 0;
    state.output = undefined;
  }

  #collectChunks(): void {
    const { output } = this;
    const { chunks, sent } = output;
    if (chunks.length === 0 || (!this.hasUnsent && output.marks.length > 0)) return;
    let offset = chunks.reduce((rest, chunk) => rest - chunk.length, output.spilled);
    let used = 0;
    for (const chunk of chunks) {
      const [start, end] = [Math.max(sent - offset, 0), Math.min(this.#final - offset, chunk.length)];
      const isWhole = start === 0 && end === chunk.length;
      if (end > start) this.#pieces.push(isWhole ? chunk : new Uint8Array(chunk.subarray(start, end)));
      if (end < chunk.length) break;
      offset += chunk.length;
      used++;
    }
    chunks.splice(0, used);
    if (sent > LONG_OUTPUT) output.ballast = new Array(CHUNK >> 3);
  }

  /** The next chunk: a large piece alone, or small ones together. */
  take(): Uint8Array {
    const pieces = this.#pieces;
    let count = 1;
    let { length } = pieces[0];
    while (count < pieces.length && length + pieces[count].length <= CHUNK) length += pieces[count++].length;
    return count === 1 ? (pieces.shift() as Uint8Array) : joined(pieces.splice(0, count), length);
  }
}
