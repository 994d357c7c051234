// The stream form: against bytes where nothing is awaited, against the peers on asynchronous rows, and its memory.
import { compilePage } from '../engines/backslash.js';
import { figure, megabytes, ratio, table } from '../report/format.js';
import { writeGenerated } from '../support/generated.js';
import { median } from '../support/measure.js';
import { askOnce, STEADY, startWorker } from '../support/worker.js';
import { ACTIONS, tight } from '../workloads/markup.js';
import { LABELS } from './contestants.js';

const SLICE_MS = 20;
const WARM_UP_MS = 1000;
const GIGABYTE = 1e9;

/** The median microseconds of each contestant, and its median ratio to each other one, round by round. */
async function race(names, workload, rounds) {
  const workers = [];
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  try {
    for (const name of names) workers.push(await startWorker('../stream/timer', { name, workload }, STEADY));
    const texts = [];
    for (const worker of workers) texts.push((await worker.ask({ ms: WARM_UP_MS })).text);
    const wrong = names.find((_, index) => texts[index] !== texts[0]);
    if (wrong) throw new Error(`${LABELS[wrong]} and ${LABELS[names[0]]} give different pages for ${workload}`);
    for (let round = 0; round < rounds; round++) {
      for (const [index, name] of names.entries())
        samples[name].push((await workers[index].ask({ ms: SLICE_MS })).micros);
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
  return {
    micros: (name) => median(samples[name]),
    over: (name, other) => median(samples[name].map((time, round) => time / samples[other][round])),
  };
}

async function withoutPromises(rounds) {
  const rows = [];
  for (const workload of ['table', 'site', 'card']) {
    const { micros, over } = await race(['bytes', 'stream'], workload, rounds);
    rows.push([workload, figure(micros('bytes')), figure(micros('stream')), ratio(over('stream', 'bytes'))]);
  }
  const caption = 'A stream that is read to its end, with no promise in the data:';
  return table(caption, ['', 'bytes (µs)', 'stream (µs)', 'ratio'], rows);
}

async function asynchronousRows(rounds) {
  const names = ['rows', 'eta', 'marko', 'liquidjs'];
  const { micros, over } = await race(names, 'table', rounds);
  return table(
    'The table, with its rows from an async generator. Marko and LiquidJS must collect them first:',
    ['', 'µs', 'over ours'],
    names.map((name) => [LABELS[name], figure(micros(name)), ratio(over(name, 'rows'))]),
  );
}

async function gigabyte() {
  const source = tight`<ul>\for row in rows {<li id="c\row.id"><p>\row.note</p>${ACTIONS}</li>}</ul>`;
  const path = writeGenerated('stream/long.js', compilePage(source, { edition: 'modern', output: 'stream' }).code);
  const { bytes, ms, idle, peak } = await askOnce('../stream/slow-reader', { path, length: GIGABYTE });
  return table(
    'Resident memory of the whole process while rows from an async generator go to a slow reader:',
    ['', 'seconds', 'before (MB)', 'peak (MB)'],
    [[`${figure(bytes / GIGABYTE)} GB of output`, figure(ms / 1000), megabytes(idle), megabytes(peak)]],
  );
}

export async function* stream({ rounds }) {
  yield { name: 'stream-plain', text: await withoutPromises(rounds) };
  yield { name: 'stream-rows', text: await asynchronousRows(rounds) };
  yield { name: 'stream-memory', text: await gigabyte() };
}
