import { amongContenders } from '../engines/index.js';
import { standingsTable } from '../report/standings.js';
import { contest } from '../support/contest.js';
import { CROWD_SIZE, KEY_ORDERS } from '../workloads/crowd.js';

const RUNS = [
  { name: 'mixed', manyShapes: false, title: `Among ${CROWD_SIZE} other templates` },
  { name: 'mixed-shapes', manyShapes: true, title: `The same, with each kind of record in ${KEY_ORDERS} shapes` },
];

export async function* mixed(options) {
  for (const { name, manyShapes, title } of RUNS) {
    const results = await contest(amongContenders(options), { size: 'small', crowded: true, manyShapes });
    const caption = `${title}. Time over the fastest peer's (µs per render), small size:`;
    yield { name, text: standingsTable(caption, results, { targets: true }) };
  }
}
