import type { Answers, Reply, Request, State, Task } from '../messages.js';

/** The worker took too long, and was ended. */
export class Overrun extends Error {}

/** A worker that does one task at a time, and is replaced when it overruns. */
export class Engine {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #latest = new Map<Task, Request>();

  constructor(private readonly limitMs: number) {}

  /** Gives undefined if a later request for the same task comes before this one is answered. */
  ask<Name extends Task>(task: Name, state: State, offset = 0): Promise<Answers[Name] | undefined> {
    const request = { task, state, offset };
    const isWanted = (): boolean => this.#latest.get(task) === request;
    this.#latest.set(task, request);
    const answered = this.#queue.then(() => isWanted() && this.#send(request));
    this.#queue = answered.catch(() => {});
    return answered.then(
      (answer) => (isWanted() ? (answer as Answers[Name]) : undefined),
      (error) => (isWanted() ? Promise.reject(error) : undefined),
    );
  }

  async #send(request: Request): Promise<unknown> {
    // Loading does not count against the limit.
    if (!this.#worker) {
      this.#worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
      await this.#replyOf(this.#worker);
    }
    this.#worker.postMessage(request);
    return this.#replyOf(this.#worker, this.limitMs);
  }

  #replyOf(worker: Worker, limitMs?: number): Promise<unknown> {
    let timer: number | undefined;
    return new Promise((resolve, reject) => {
      const end = (error: Error): void => {
        worker.terminate();
        this.#worker = undefined;
        reject(error);
      };
      if (limitMs) timer = window.setTimeout(() => end(new Overrun()), limitMs);
      worker.onerror = ({ message }) => end(new Error(message ?? 'the compiler could not be loaded'));
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        'failure' in data ? reject(new Error(data.failure)) : resolve(data.answer);
    }).finally(() => clearTimeout(timer));
  }
}
