import { setTimeout as sleep } from 'node:timers/promises';
import { template } from 'backslashc';
import { read, textOf } from '../support/variants.js';

export const page = (source, options) =>
  template(source, { edition: 'modern', escape: 'none', output: 'stream', ...options });

export const streamed = (source, data, options, renderOptions) => read(page(source, options)(data, renderOptions));

/** A promise, with the functions that settle it. */
export function gate() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

/** An async generator over `elements`, which counts what it has given and knows whether it has been closed. */
export function cursor(elements) {
  const rows = (async function* () {
    try {
      for (const element of elements) {
        state.taken++;
        yield element;
      }
    } finally {
      state.isClosed = true;
    }
  })();
  const state = { rows, taken: 0, isClosed: false };
  return state;
}

export function* endless(element = (index) => index) {
  for (let index = 1; ; index++) yield element(index);
}

/** Long enough for a render to go as far as it can. */
export const rest = () => sleep(15);

/** Reads a stream in the background. `text` is what has come so far. */
export function listen(stream) {
  const chunks = [];
  const done = (async () => {
    for await (const chunk of stream) chunks.push(chunk);
  })();
  done.catch(() => {});
  return {
    done,
    chunks,
    get text() {
      return textOf(Buffer.concat(chunks));
    },
  };
}
