// Streams a long output through `write`, in a process that holds only the compiled module and its runtime.
import { pathToFileURL } from 'node:url';
import { millisecondsOf } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';

const { path, data } = workerSetup();
const { write } = await import(pathToFileURL(path));

answer(() => {
  // Sampled, because on Linux the kernel's own peak for a child starts at its parent's size.
  const idle = process.memoryUsage.rss();
  let peak = idle;
  let bytes = 0;
  function sink(chunk) {
    bytes += chunk.length;
    peak = Math.max(peak, process.memoryUsage.rss());
  }
  const ms = millisecondsOf(() => write(sink, data));
  return { bytes, ms, idle, peak };
});
