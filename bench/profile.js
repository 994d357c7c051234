// Shows where one workload spends its time: node bench/profile.js WORKLOAD [ENGINE]
import { Session } from 'node:inspector/promises';
import { ENGINE_NAMES, loadEngine } from './engines/index.js';
import { figure, table } from './report/format.js';
import { repeatFor, toBytes } from './support/measure.js';
import { dataSets, WORKLOAD_NAMES } from './workloads/index.js';

const WARM_UP_MS = 700;
const PROFILE_MS = 1500;
const SAMPLE_MICROS = 200;
const SHOWN = 16;

const [workload, engine = 'string'] = process.argv.slice(2);
if (!WORKLOAD_NAMES.includes(workload) || !ENGINE_NAMES.includes(engine)) {
  console.error(`Usage: node bench/profile.js ${WORKLOAD_NAMES.join('|')} [${ENGINE_NAMES.join('|')}]`);
  process.exit(2);
}

const render = (await loadEngine(engine, [workload])).renderers[workload];
const sets = dataSets(workload);
function renderAll() {
  for (const data of sets) toBytes(render(data));
}

repeatFor(WARM_UP_MS, renderAll);
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.setSamplingInterval', { interval: SAMPLE_MICROS });
await session.post('Profiler.start');
const micros = (repeatFor(PROFILE_MS, renderAll) * 1000) / sets.length;
const { profile } = await session.post('Profiler.stop');

const hits = new Map();
for (const { callFrame, hitCount } of profile.nodes) {
  const name = `${callFrame.functionName || '(anonymous)'} ${callFrame.url.split('/').slice(-2).join('/')}`;
  hits.set(name, (hits.get(name) ?? 0) + hitCount);
}
const rows = [...hits]
  .toSorted(([, a], [, b]) => b - a)
  .slice(0, SHOWN)
  .map(([name, count]) => [name, ((count / profile.samples.length) * 100).toFixed(1)]);
const size = figure(toBytes(render(sets[0])).length / 1000);
console.log(table(`${workload}, ${engine}: ${figure(micros)} µs for ${size} kB`, ['', '% own time'], rows));
