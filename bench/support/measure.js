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
function stopwatch() {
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
