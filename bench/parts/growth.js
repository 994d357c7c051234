import { compilePage } from '../engines/backslash.js';
import { figure, growth as growthOf, megabytes, table, whole } from '../report/format.js';
import { writeGenerated } from '../support/generated.js';
import { askOnce, STEADY } from '../support/worker.js';
import { GROWTH_JOBS } from '../workloads/growth.js';
import { ACTIONS, tight } from '../workloads/markup.js';

const MOST_ROUNDS = 5;
// Buffers must be freed during a collection, and not after it, to be counted.
const COUNTING = { ...STEADY, execArgv: [...STEADY.execArgv, '--expose-gc', '--no-concurrent-array-buffer-sweeping'] };

const STREAMED = tight`<ul>\for \in i \.. 1 \count {<li id="c\i"><p>\note</p>${ACTIONS}</li>}</ul>`;
const GIGABYTE = 1e9;

async function tenfold(rounds) {
  const rows = [];
  for (const [index, { title, count }] of GROWTH_JOBS.entries()) {
    const once = await askOnce('growth', { index, count, rounds }, COUNTING);
    const tenTimes = await askOnce('growth', { index, count: count * 10, rounds }, COUNTING);
    const change = (field, format) =>
      `${growthOf(once[field], tenTimes[field])} (${format(once[field])} → ${format(tenTimes[field])})`;
    rows.push([title, `${whole(count)} → ${whole(count * 10)}`, change('ms', figure), change('bytes', megabytes)]);
  }
  const caption = 'The cost of ten times the work. Quadratic growth would show as ×100:';
  return table(caption, ['', 'count', 'time (ms)', 'memory allocated (MB)'], rows);
}

async function gigabyte() {
  const path = writeGenerated('bytes/streamed.js', compilePage(STREAMED, { output: 'bytes' }).code);
  const note = 'Salt & pepper, café';
  const count = Math.ceil(GIGABYTE / (ACTIONS.length + note.length));
  const { bytes, ms, idle, peak } = await askOnce('stream', { path, data: { count, note } });
  return table(
    'Resident memory of the whole process while `write` streams:',
    ['', 'seconds', 'before (MB)', 'peak (MB)'],
    [[`${figure(bytes / GIGABYTE)} GB of output`, figure(ms / 1000), megabytes(idle), megabytes(peak)]],
  );
}

export async function* growth({ rounds }) {
  yield { name: 'growth', text: await tenfold(Math.min(rounds, MOST_ROUNDS)) };
  yield { name: 'write', text: await gigabyte() };
}
