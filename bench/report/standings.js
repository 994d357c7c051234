// Tables of what support/contest.js gives.
import { labelOf, OURS } from '../engines/index.js';
import { geometricMean } from '../support/measure.js';
import { figure, ratio, table } from './format.js';

const enginesIn = (results) => [...new Set(Object.values(results).flatMap(({ scores }) => Object.keys(scores)))];

export const ratiosOf = (results, engine) => Object.values(results).map(({ scores }) => scores[engine].ratio);

/** A row for each workload, with our figures and the fastest peer's. */
export function standingsTable(caption, results) {
  const ours = enginesIn(results).filter((engine) => OURS.includes(engine));
  const rows = Object.entries(results).map(([workload, { fastestPeer, scores }]) => [
    workload,
    ...ours.map((engine) => `${ratio(scores[engine].ratio)} (${figure(scores[engine].micros)})`),
    `${labelOf(fastestPeer)} (${figure(scores[fastestPeer].micros)})`,
  ]);
  const means = ['geometric mean', ...ours.map((engine) => ratio(geometricMean(ratiosOf(results, engine)))), ''];
  return table(caption, ['', ...ours, 'fastest peer'], [...rows, means]);
}

/** A row for each of the other engines. */
export function othersTable(caption, results) {
  const others = enginesIn(results).filter((engine) => !OURS.includes(engine));
  const rows = others.map((engine) => [labelOf(engine), ...ratiosOf(results, engine).map(ratio)]);
  return table(caption, ['', ...Object.keys(results)], rows);
}

/** The results of those of `workloads` that ran. */
export const among = (results, workloads) =>
  Object.fromEntries(Object.entries(results).filter(([name]) => workloads.includes(name)));
