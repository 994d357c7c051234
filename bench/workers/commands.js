// Times the cases of commands/cases.js. All share one process, as the commands of an application do.
import { CASES } from '../commands/cases.js';
import { h } from '../commands/plain.js';
import { makeRows } from '../commands/rows.js';
import { loadPage } from '../engines/backslash.js';
import { median, repeatFor, toBytes } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';

const WARM_UP_MS = 60;
const SLICE_MS = 3;

const { commands, rounds } = workerSetup();
const data = makeRows();

/** From source, so that each case has a loop of its own for the engine to specialise, as a template has. */
const plainLoop = (expression) =>
  new Function(
    'h',
    `return ({ rows }) => { let out = ''; for (const r of rows) out += (${expression}) + ';'; return out; }`,
  )(h);

async function prepare({ title, source, plain, isUnlike }) {
  const ours = await loadPage(`\\for \\in r rows {{${source}};}`, { escape: 'none' });
  const theirs = plainLoop(plain);
  if (!isUnlike && ours(data) !== theirs(data)) throw new Error(`The two sides of "${title}" give different texts`);
  return { title, jobs: [ours, theirs].map((render) => () => toBytes(render(data))) };
}

const pairs = [];
for (const entry of CASES.filter(({ command }) => commands.includes(command))) pairs.push(await prepare(entry));

answer(() => {
  for (const job of pairs.flatMap(({ jobs }) => jobs)) repeatFor(WARM_UP_MS, job);
  const nanosOf = (job) => (repeatFor(SLICE_MS, job) * 1e6) / data.rows.length;
  const samples = Array.from({ length: rounds }, () => pairs.map(({ jobs }) => jobs.map(nanosOf)));
  return pairs.map(({ title }, i) => {
    const middle = (read) => median(samples.map((round) => read(...round[i])));
    return { title, ours: middle((a) => a), plain: middle((_, b) => b), ratio: middle((a, b) => a / b) };
  });
});
