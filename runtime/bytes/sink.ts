import { BackslashError } from '../error.js';
import type { RenderOptions } from '../render.js';
import { type Main, newOutput, run, type Sink } from './buffer.js';

const sinkError = (cause: unknown): BackslashError =>
  new BackslashError('sink-threw', `the sink threw: ${(cause as Error | undefined)?.message ?? String(cause)}`, {
    cause,
  });

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function ignore(): void {}

/** The writes to a sink that gives promises. */
class Writes {
  /** Settles when the latest has. Absent while the sink has given no promise. */
  latest: Promise<unknown> | undefined;
  /** A chunk has had to wait for an earlier one. */
  hasQueued = false;

  constructor(private readonly sink: Sink) {}

  #write(chunk: Uint8Array): unknown {
    const { sink } = this;
    return typeof sink === 'function' ? sink(chunk) : sink.write(chunk);
  }

  add(chunk: Uint8Array): void {
    const { latest } = this;
    // The writer of a web stream keeps the order itself, and may be closed as soon as `write` returns.
    if (latest && !('desiredSize' in this.sink)) {
      this.hasQueued = true;
      this.latest = latest.then(() => this.#write(chunk));
      return;
    }
    const result = this.#write(chunk);
    if (isThenable(result)) this.latest = Promise.all([latest, result]);
  }
}

/** A promise that knows whether anyone waits for it. */
const watched = (promise: Promise<void>, onUnheard: (error: unknown) => void): Promise<void> => {
  let isHeard = false;
  class Watched extends Promise<void> {
    // biome-ignore lint/suspicious/noThenProperty: it is a promise
    override then: Promise<void>['then'] = (...handlers) => {
      isHeard = true;
      return promise.then(...handlers);
    };
  }
  promise.catch((error) => isHeard || onUnheard(error));
  return new Watched((resolve) => promise.then(resolve, ignore));
};

/** If the sink gives promises, each chunk waits for the one before it, and the result is a promise too. */
export function renderTo(
  sink: Sink,
  main: Main,
  data: unknown,
  options: RenderOptions | undefined,
): Promise<void> | undefined {
  const writes = new Writes(sink);
  const output = newOutput((chunk) => {
    output.ballast = new Array(chunk.length >> 3);
    try {
      writes.add(chunk);
    } catch (cause) {
      throw sinkError(cause);
    }
    output.ballast = undefined;
  });
  try {
    run(main, data, options, output);
  } finally {
    writes.latest?.catch(ignore);
  }
  const written = writes.latest?.then(ignore, (cause) => Promise.reject(sinkError(cause)));
  // A reader that has gone must not end the process, but a sink that was closed too soon must not go unnoticed.
  const warn = (error: unknown): unknown =>
    writes.hasQueued && console.error('backslashc: output was lost; await what write gives.', error);
  return written && watched(written, warn);
}
