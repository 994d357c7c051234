/** The worker took too long, and was ended. */
export class Overrun extends Error {}

/** A worker that does one task at a time, and is replaced when it overruns. */
export class Engine {
  #worker;
  #queue = Promise.resolve();
  #latest = new Map();

  constructor(limitMs) {
    this.limitMs = limitMs;
  }

  /** Gives undefined if a later request for the same task comes before this one is answered. */
  ask(task, ...args) {
    const request = { task, args };
    const isWanted = () => this.#latest.get(task) === request;
    this.#latest.set(task, request);
    const answer = this.#queue.then(() => isWanted() && this.#send(request));
    this.#queue = answer.catch(() => {});
    return answer.then(
      (result) => (isWanted() ? result : undefined),
      (error) => (isWanted() ? Promise.reject(error) : undefined),
    );
  }

  async #send(request) {
    // Loading does not count against the limit.
    if (!this.#worker) {
      this.#worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
      await this.#reply();
    }
    this.#worker.postMessage(request);
    return this.#reply(this.limitMs);
  }

  #reply(limitMs) {
    let timer;
    return new Promise((resolve, reject) => {
      const end = (error) => {
        this.#worker?.terminate();
        this.#worker = undefined;
        reject(error);
      };
      if (limitMs) timer = setTimeout(() => end(new Overrun()), limitMs);
      this.#worker.onerror = ({ message }) => end(new Error(message ?? 'the compiler could not be loaded'));
      this.#worker.onmessage = ({ data }) =>
        'failure' in data ? reject(new Error(data.failure)) : resolve(data.result);
    }).finally(() => clearTimeout(timer));
  }
}
