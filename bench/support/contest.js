// Engines take turns in short slices, one at a time, so that the machine's noise falls on all of them alike.
import { canRender, PEERS } from '../engines/index.js';
import { median, WARM_UP_SLICES } from './measure.js';
import { startWorker, WARMED } from './worker.js';

const SLICE_MS = 10;

/** Ratios are paired round by round. With no peer in the contest, they are to the first engine. */
function standings(samples) {
  const byTime = Object.keys(samples).toSorted((a, b) => median(samples[a]) - median(samples[b]));
  const fastestPeer = byTime.find((engine) => PEERS.includes(engine)) ?? Object.keys(samples)[0];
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
  if (engines.length === 0 || workloads.length === 0)
    throw new Error('This part has none of those engines or workloads.');
  const entrants = [];
  const samples = workloads.map((workload) =>
    Object.fromEntries(engines.filter((engine) => canRender(engine, workload)).map((engine) => [engine, []])),
  );
  const entrantsFor = (workload) => entrants.filter(({ engine }) => canRender(engine, workload));
  try {
    for (const engine of engines) {
      const own = workloads.filter((workload) => canRender(engine, workload));
      if (own.length > 0)
        entrants.push({ engine, ...(await startWorker(worker, { engine, workloads: own, ...setup }, WARMED)) });
    }
    for (const workload of workloads) {
      for (const entrant of entrantsFor(workload)) await sample(entrant, workload, WARM_UP_SLICES);
    }
    for (let round = 0; round < rounds; round++) {
      for (const [i, workload] of workloads.entries()) {
        for (const entrant of entrantsFor(workload))
          samples[i][entrant.engine].push(await sample(entrant, workload, 1));
      }
      entrants.push(entrants.shift());
    }
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.stop()));
  }
  return Object.fromEntries(workloads.map((workload, i) => [workload, standings(samples[i])]));
}
