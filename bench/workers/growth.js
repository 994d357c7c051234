// The time and the allocation of one growth job at one size.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { median, repeatFor } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';
import { GROWTH_JOBS } from '../workloads/growth.js';

const WARM_UP_MS = 1000;
const SLICE_MS = 50;

const { index, count, rounds } = workerSetup();
const job = await GROWTH_JOBS[index].prepare(count);

function memoryInUse() {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

const usedAt = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;

/** What is in use afterwards and was not before, plus what the collector freed on the way. */
function bytesAllocated() {
  const profiler = new GCProfiler();
  globalThis.gc();
  profiler.start();
  const before = memoryInUse();
  job();
  const kept = memoryInUse() - before;
  return profiler.stop().statistics.reduce((sum, gc) => sum + usedAt(gc.beforeGC) - usedAt(gc.afterGC), kept);
}

answer(() => {
  repeatFor(WARM_UP_MS, job);
  const ms = median(Array.from({ length: rounds }, () => repeatFor(SLICE_MS, job)));
  return { ms, bytes: median(Array.from({ length: 3 }, bytesAllocated)) };
});
