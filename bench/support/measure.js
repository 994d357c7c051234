export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** V8 joins strings lazily, so a render is finished only when its result is encoded. */
export const toBytes = (output) => (typeof output === 'string' ? Buffer.from(output) : output);

export function millisecondsOf(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** The mean milliseconds of `job`, run at least once and for at least `ms`. */
export function repeatFor(ms, job) {
  const start = performance.now();
  let runs = 0;
  let elapsed;
  do {
    job();
    runs++;
    elapsed = performance.now() - start;
  } while (elapsed < ms);
  return elapsed / runs;
}
