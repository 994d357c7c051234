export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** V8 joins strings lazily, so a render is finished only when its result is encoded. */
export const toBytes = (output) => (typeof output === 'string' ? Buffer.from(output) : output);

export function elapsedDuring(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

export function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Gives a function that tells the milliseconds of work since now: the lesser of the time that has passed and the CPU time
 * of the process. So neither other programs nor the engine's helper threads add to it.
 */
export function stopwatch() {
  const [cpu, wall] = [cpuMilliseconds(), performance.now()];
  return () => Math.min(performance.now() - wall, cpuMilliseconds() - cpu);
}

export function millisecondsOf(job) {
  const read = stopwatch();
  job();
  return read();
}

/** The mean milliseconds of `job`, run at least once and for at least `ms`. */
export function repeatFor(ms, job) {
  const read = stopwatch();
  let runs = 0;
  let worked = 0;
  while (worked < ms) {
    const end = performance.now() + ms - worked;
    do {
      job();
      runs++;
    } while (performance.now() < end);
    worked = read();
  }
  return worked / runs;
}

export const WARM_UP_SLICES = 20;

/** For each pair of jobs that share this process: the milliseconds of each, and the median of the first's over the second's. */
export function comparePairs(pairs, { rounds, sliceMs }) {
  // Twice, since a later job can undo the code that was optimised for an earlier one.
  for (const job of [...pairs, ...pairs].flat()) repeatFor((WARM_UP_SLICES * sliceMs) / 2, job);
  const timeOf = (job) => repeatFor(sliceMs, job);
  // They take turns to go first, since the second finds the data in the processor's cache.
  const sample = (pair, round) => (round % 2 ? pair.toReversed().map(timeOf).reverse() : pair.map(timeOf));
  const samples = Array.from({ length: rounds }, (_, round) => pairs.map((pair) => sample(pair, round)));
  return pairs.map((_, i) => {
    const middle = (read) => median(samples.map((round) => read(...round[i])));
    return { first: middle((a) => a), second: middle((_, b) => b), ratio: middle((a, b) => a / b) };
  });
}
