// Times slices of one engine's renders.
import { loadEngine } from '../engines/index.js';
import { repeatFor, toBytes } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';
import { crowd, reshaped } from '../workloads/crowd.js';
import { dataSets } from '../workloads/index.js';
import { generator, throughJson } from '../workloads/random.js';

const CROWD_WARM_UPS = 40;
const OTHERS_PER_SAMPLE = 20;

const { engine, workloads, crowded, manyShapes } = workerSetup();
const { renderers, compile, dialect } = await loadEngine(engine, workloads);

function setsOf(workload) {
  const sets = dataSets(workload);
  return manyShapes ? throughJson(reshaped(sets, generator(8912345))) : sets;
}

function renderAll({ render, sets }) {
  for (let i = 0; i < sets.length; i++) toBytes(render(sets[i]));
}

const jobs = Object.fromEntries(workloads.map((name) => [name, { render: renderers[name], sets: setsOf(name) }]));
const others = [];
for (const { source, sets } of crowded ? crowd(dialect) : []) others.push({ render: await compile(source), sets });
for (let i = 0; i < CROWD_WARM_UPS; i++) others.forEach(renderAll);

answer(({ workload, ms }) => {
  const next = others.splice(0, OTHERS_PER_SAMPLE);
  next.forEach(renderAll);
  others.push(...next);
  const job = jobs[workload];
  return (repeatFor(ms, () => renderAll(job)) * 1000) / job.sets.length;
});
