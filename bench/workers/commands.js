// Times the cases of commands/cases.js. All share one process, as the commands of an application do.
import { CASES } from '../commands/cases.js';
import { h } from '../commands/plain.js';
import { makeRows } from '../commands/rows.js';
import { loadPage } from '../engines/backslash.js';
import { comparePairs, toBytes } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';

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
  return [ours, theirs].map((render) => () => toBytes(render(data)));
}

const cases = CASES.filter(({ command }) => commands.includes(command));
const pairs = [];
for (const entry of cases) pairs.push(await prepare(entry));

const nanosOfRow = (ms) => (ms * 1e6) / data.rows.length;

answer(() =>
  comparePairs(pairs, { rounds, sliceMs: SLICE_MS }).map(({ first, second, ratio }, i) => ({
    title: cases[i].title,
    ours: nanosOfRow(first),
    plain: nanosOfRow(second),
    ratio,
  })),
);
