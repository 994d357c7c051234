// Reads a long stream with many rests, in a process that holds only the compiled module and its runtime.
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { workerSetup } from '../support/worker.js';

const BYTES_BETWEEN_RESTS = 500_000;
const REST_MS = 2;

const { path, length } = workerSetup();
const { default: page } = await import(pathToFileURL(path));

async function* rows() {
  for (let id = 0; ; id++) yield { id, note: 'Salt & pepper, café' };
}

process.on('message', async () => {
  // Sampled, because on Linux the kernel's own peak for a child starts at its parent's size.
  const idle = process.memoryUsage.rss();
  const start = performance.now();
  let [peak, bytes, rested] = [idle, 0, 0];
  for await (const chunk of page({ rows: rows() })) {
    bytes += chunk.length;
    if (bytes >= length) break;
    if (bytes - rested < BYTES_BETWEEN_RESTS) continue;
    rested = bytes;
    await sleep(REST_MS);
    peak = Math.max(peak, process.memoryUsage.rss());
  }
  process.send({ bytes, ms: performance.now() - start, idle, peak });
});
process.on('disconnect', () => process.exit());
process.send('ready');
