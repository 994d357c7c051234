// Engines take turns in short slices, one at a time, so that the machine's noise falls on all of them alike.
import { PEERS } from '../engines/index.js';
import { median } from './measure.js';
import { STEADY, startWorker } from './worker.js';

const SLICE_MS = 10;
const WARM_UP_SLICES = 20;

/** Ratios are paired round by round. With no peer in the contest, they are to the fastest engine. */
function standings(samples) {
  const byTime = Object.keys(samples).toSorted((a, b) => median(samples[a]) - median(samples[b]));
  const fastestPeer = byTime.find((engine) => PEERS.includes(engine)) ?? byTime[0];
  const scoreOf = (times) => ({
    micros: median(times),
    ratio: median(times.map((time, round) => time / samples[fastestPeer][round])),
  });
  const scores = Object.fromEntries(Object.entries(samples).map(([engine, times]) => [engine, scoreOf(times)]));
  return { fastestPeer, scores };
}

const renderSlices = (worker, workload, slices) => worker.ask({ workload, ms: slices * SLICE_MS });

/**
 * Gives, by workload, the `fastestPeer` and each engine's `scores`.
 * `sample` has a worker do some slices of a workload, and gives the microseconds that one render took.
 */
export async function contest(
  { engines, workloads, rounds },
  setup,
  { worker = 'render', sample = renderSlices } = {},
) {
  const entrants = [];
  const samples = workloads.map(() => Object.fromEntries(engines.map((engine) => [engine, []])));
  try {
    for (const engine of engines)
      entrants.push({ engine, ...(await startWorker(worker, { engine, ...setup }, STEADY)) });
    for (const workload of workloads) {
      for (const entrant of entrants) await sample(entrant, workload, WARM_UP_SLICES);
    }
    for (let round = 0; round < rounds; round++) {
      for (const [i, workload] of workloads.entries()) {
        for (const entrant of entrants) samples[i][entrant.engine].push(await sample(entrant, workload, 1));
      }
      entrants.push(entrants.shift());
    }
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.stop()));
  }
  return Object.fromEntries(workloads.map((workload, i) => [workload, standings(samples[i])]));
}
