// Tables of what support/contest.js gives.
import { labelOf, OURS } from '../engines/index.js';
import { RATIO_TARGETS } from '../targets.js';
import { figure, ratio, table, verdict } from './format.js';

const row = (results, title, cell) => [title, ...Object.entries(results).map(([name, result]) => cell(result, name))];

const scoreRow = (results, engine) =>
  row(results, labelOf(engine), ({ scores }) => `${ratio(scores[engine].ratio)} (${figure(scores[engine].micros)})`);

const targetRow = (results, engine) =>
  row(results, '↳ target', ({ scores }, workload) => {
    const target = RATIO_TARGETS[engine][workload];
    return `${ratio(target)}, ${verdict(Number(ratio(scores[engine].ratio)), target)}`;
  });

const fastestPeerRow = (results) =>
  row(
    results,
    'fastest peer',
    ({ fastestPeer, scores }) => `${labelOf(fastestPeer)} (${figure(scores[fastestPeer].micros)})`,
  );

/** Ours always have rows. The other engines have one each with `everyEngine`, and otherwise only the fastest shows. */
export function standingsTable(caption, results, { everyEngine, targets }) {
  const engines = Object.keys(Object.values(results)[0].scores);
  const rows = engines.flatMap((engine) => {
    if (!OURS.includes(engine)) return everyEngine ? [scoreRow(results, engine)] : [];
    return [scoreRow(results, engine), ...(targets ? [targetRow(results, engine)] : [])];
  });
  return table(caption, ['', ...Object.keys(results)], everyEngine ? rows : [...rows, fastestPeerRow(results)]);
}
