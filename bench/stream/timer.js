// Times one contestant on one workload, for as long as each request says.
import { parse, serialize } from 'parse5';
import { stopwatch } from '../support/measure.js';
import { workerSetup } from '../support/worker.js';
import { dataSets } from '../workloads/index.js';
import { CONTESTANTS } from './contestants.js';

const { name, workload } = workerSetup();
const render = await CONTESTANTS[name](workload);
const sets = dataSets(workload);

const chunks = [];
await render(sets[0], (chunk) => chunks.push(chunk));
// Engines differ in which characters they escape.
const text = serialize(parse(Buffer.concat(chunks).toString()));

function discard() {}

process.on('message', async ({ ms }) => {
  const worked = stopwatch();
  let runs = 0;
  do {
    for (const data of sets) {
      const pending = render(data, discard);
      if (pending) await pending;
    }
    runs += sets.length;
  } while (worked() < ms);
  process.send({ text, micros: (1000 * worked()) / runs });
});
process.on('disconnect', () => process.exit());
process.send('ready');
