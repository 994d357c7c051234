import { CONTENDERS, narrowed, OURS } from '../engines/index.js';
import { ratio, table } from '../report/format.js';
import { ratiosOf } from '../report/standings.js';
import { contest } from '../support/contest.js';
import { geometricMean } from '../support/measure.js';
import { CROWD_SIZE, KEY_ORDERS } from '../workloads/crowd.js';

const MOST_ROUNDS = 7;

const RUNS = [
  { manyShapes: false, title: `Among ${CROWD_SIZE} other templates` },
  { manyShapes: true, title: `And with records in ${KEY_ORDERS} shapes` },
];

export async function* mixed(options) {
  const entry = { ...narrowed(options, [...OURS, ...CONTENDERS]), rounds: Math.min(options.rounds, MOST_ROUNDS) };
  const rows = [];
  for (const { manyShapes, title } of RUNS) {
    const results = await contest(entry, { crowded: true, manyShapes });
    for (const engine of OURS.filter((name) => entry.engines.includes(name))) {
      const ratios = ratiosOf(results, engine);
      const worst = Math.max(...ratios);
      const highest = `${ratio(worst)}, ${entry.workloads[ratios.indexOf(worst)]}`;
      rows.push([`${title}, ${engine}`, ratio(geometricMean(ratios)), highest]);
    }
  }
  yield { name: 'mixed', text: table("Time over the fastest peer's:", ['', 'geometric mean', 'highest'], rows) };
}
