import { BackslashError } from '../error.js';
import { enter, type Render, type RenderOptions } from '../render.js';
import { isPlain } from '../values/plain.js';
import { Outbox } from './outbox.js';
import { READER, type Task, watchPromises } from './promises.js';
import { closeCursors } from './sequences.js';

/** It runs a callback once the microtasks have run out, which is when a wait proves to be a real one. */
const nextTick = /* @__PURE__ */ ((): ((callback: () => void) => void) | undefined => globalThis.process?.nextTick)();
/**
 * So many waits in a row each send what was written before them. Later ones share a chunk until the render really
 * stands still, since a chunk for each row of a cursor would cost far more than the row. A timer learns of that late.
 */
const PROMPT_WAITS = nextTick ? 1 : 8;
/** The data's own fields, and theirs. */
const WATCHED_LEVELS = 2;

type Explain = (error: BackslashError) => unknown;

/** Runs `action` now, or once the render that is using the buffer has let go of it. */
const whenFree = <Result>(action: () => Result): Result | Promise<Result> =>
  Outbox.isBusy ? Promise.resolve().then(action) : action();

/** Drives one render, as the source of its stream. */
class StreamedRender {
  readonly #outbox = new Outbox();
  #controller!: ReadableStreamDefaultController<Uint8Array>;
  #state: 'waiting' | 'paused' | 'ended' = 'paused';
  /** The reader has asked for a chunk, and not had it. */
  #isWanted = false;
  #waits = 0;
  /** Output is gathering over quick waits, and a callback will send it. */
  #isGathering = false;
  /** It reaches the reader after the output before it. */
  #failure: { readonly error: unknown } | undefined;

  constructor(
    private readonly task: Task<number>,
    private readonly render: Render,
    private readonly explain: Explain | undefined,
  ) {}

  start(controller: ReadableStreamDefaultController<Uint8Array>): unknown {
    this.#controller = controller;
    const signal = this.render.options?.signal;
    if (signal && typeof signal.addEventListener !== 'function') {
      const reason = 'the render option signal must be an AbortSignal, such as controller.signal';
      return controller.error(new BackslashError('bad-value', reason));
    }
    if (signal?.aborted) return this.#abort();
    signal?.addEventListener('abort', this.#abort);
    return whenFree(() => void this.#drive());
  }

  pull(): void | Promise<void> {
    return whenFree(() => {
      this.#isWanted = true;
      if (this.#state === 'paused' && this.#outbox.isEmpty) void this.#drive();
      else if (this.#state !== 'waiting' || !this.#isGathering) this.#send();
    });
  }

  async cancel(): Promise<void> {
    this.#isWanted = false;
    await this.#end();
  }

  readonly #abort = (): void => {
    this.#controller.error(this.render.options?.signal?.reason);
    void this.cancel();
  };

  /** Runs the template until it ends, or the reader has a chunk to take. */
  async #drive(): Promise<void> {
    let step = this.#run(undefined, false);
    while (step) {
      let value: unknown;
      let throws = false;
      if (step.value === READER) {
        this.#state = 'paused';
        this.#flush();
        // All that was written may have been sent already, at earlier waits.
        if (this.#state !== 'paused' || !this.#isWanted || !this.#outbox.isEmpty) return;
      } else {
        this.#beforeWait();
        try {
          value = await step.value;
        } catch (reason) {
          [value, throws] = [reason, true];
        }
      }
      step = this.#run(value, throws);
    }
  }

  /** Runs the template as far as its next wait, and gives that, or nothing if it has ended. */
  #run(value: unknown, throws: boolean): IteratorYieldResult<unknown> | undefined {
    if (this.#state === 'ended') return undefined;
    const outer = enter(this.render);
    this.#state = 'waiting';
    this.#outbox.startWriting();
    let step: IteratorResult<unknown, number>;
    try {
      step = throws ? this.task.throw(value) : this.task.next(value);
    } catch (error) {
      enter(outer);
      this.#fail(error);
      return undefined;
    }
    enter(outer);
    this.#outbox.stopWriting(step.done ? step.value : undefined);
    if ((this.#state as string) === 'ended') {
      // A getter has cancelled it.
      watchPromises(step.value, 0);
      void this.#end();
    } else if (step.done) this.#finish();
    else return step;
    return undefined;
  }

  #beforeWait(): void {
    if (this.#isGathering) return;
    if (!this.#outbox.hasUnsent || this.#waits++ < PROMPT_WAITS) this.#flush();
    else {
      this.#isGathering = true;
      (nextTick ?? setTimeout)(() => this.#endQuickWaits());
    }
  }

  #endQuickWaits(): void {
    this.#isGathering = false;
    this.#waits = 0;
    if (this.#state !== 'ended') this.#flush();
  }

  #flush(): void {
    this.#outbox.vacate();
    this.#send();
  }

  /** Nothing waits in the stream's own queue, which a failure would empty. */
  #send(): void {
    if (this.#outbox.isEmpty) {
      if (this.#failure) this.#controller.error(this.#failure.error);
    } else if (this.#isWanted) {
      this.#isWanted = false;
      this.#controller.enqueue(this.#outbox.take());
    }
  }

  #finish(): void {
    void this.#end();
    while (!this.#outbox.isEmpty) this.#controller.enqueue(this.#outbox.take());
    this.#controller.close();
  }

  #fail(error: unknown): void {
    this.#failure = { error: this.explain && error instanceof BackslashError ? this.explain(error) : error };
    this.#outbox.abandon();
    void this.#end();
    this.#send();
  }

  #end(): unknown {
    this.#state = 'ended';
    this.render.options?.signal?.removeEventListener('abort', this.#abort);
    return whenFree(() => {
      this.#outbox.vacate();
      this.render.release?.();
      return closeCursors(this.render);
    });
  }
}

/** Runs a module's main function as one render. `explain` adds to an error what only the compiler knows. */
export function renderStream(
  main: (data: unknown) => Task<number>,
  data: unknown,
  options: RenderOptions | undefined,
  explain?: Explain,
): ReadableStream<Uint8Array> {
  watchPromises(data, WATCHED_LEVELS);
  // The caller may change its object for the next render, while this one waits.
  const own = isPlain(options) ? { ...options } : options;
  return new ReadableStream(new StreamedRender(main(data), { options: own }, explain) as never, { highWaterMark: 0 });
}
