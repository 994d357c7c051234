// Times each workload beside its modern twin. They share a process, since two processes differ by more than they do.
import { loadEngine } from '../engines/index.js';
import { comparePairs, toBytes } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';
import { dataSets } from '../workloads/index.js';

const SLICE_MS = 8;

const { output, workloads, rounds } = workerSetup();
const twins = [await loadEngine(`${output}-modern`, workloads), await loadEngine(output, workloads)];

const pairs = workloads.map((name) => {
  const sets = dataSets(name);
  return twins.map(({ renderers: { [name]: render } }) => () => {
    for (const data of sets) toBytes(render(data));
  });
});

answer(() => comparePairs(pairs, { rounds, sliceMs: SLICE_MS }).map(({ ratio }) => ratio));
