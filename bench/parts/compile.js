import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure, growth, ratio, table, whole } from '../report/format.js';
import { elapsedDuring, median } from '../support/measure.js';
import { COMMAND } from '../support/package.js';
import { askOnce } from '../support/worker.js';
import { classic, partials } from '../workloads/writing/templates.js';

const COPIES = 200;
const MOST_ROUNDS = 3;

const COMPILERS = [
  { title: 'backslashc: `code`', reads: ['code'] },
  { title: 'backslashc: `code`, `map` and `types`', reads: ['code', 'map', 'types'] },
  { title: 'Pug', peer: 'pug' },
  { title: 'Handlebars', peer: 'handlebars' },
];

async function compileTimes(rounds) {
  const samples = COMPILERS.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, { peer, reads }] of COMPILERS.entries()) {
      samples[i].push(await askOnce('compile', { peer, reads, copies: COPIES }));
    }
  }
  const times = samples.map(median);
  const [pug, handlebars] = times.slice(-2);
  const rows = COMPILERS.map(({ title }, i) => [
    title,
    figure(times[i]),
    ratio(times[i] / pug),
    ratio(times[i] / handlebars),
  ]);
  const head = ['', 'ms', "over Pug's", "over Handlebars'"];
  return table(`Compiling ${COPIES} copies of the catalog in a new process:`, head, rows);
}

function buildSite(pages) {
  const folder = mkdtempSync(join(tmpdir(), 'backslashc-bench-'));
  const [templates, out] = [join(folder, 'templates'), join(folder, 'dist')];
  try {
    mkdirSync(templates);
    for (const [name, text] of Object.entries(partials)) writeFileSync(join(templates, `${name}.backslash`), text);
    for (let i = 0; i < pages; i++) {
      const page = `\\include "_layout"\\layout {<p>Page ${i}</p>${classic.catalog}}`;
      writeFileSync(join(templates, `page-${i}.html.backslash`), page);
    }
    const ms = elapsedDuring(() =>
      execFileSync(process.execPath, [COMMAND, templates, '-o', out], { env: {}, timeout: 300_000 }),
    );
    const files = readdirSync(out, { recursive: true }).map((name) => statSync(join(out, name)));
    return { ms, bytes: files.filter((file) => file.isFile()).reduce((sum, file) => sum + file.size, 0) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function siteTimes() {
  const [few, many] = [100, 1000].map(buildSite);
  return table(
    'The command line on templates that share a layout, start-up included:',
    ['', '100 templates', '1,000 templates', 'growth'],
    [
      ['Time, ms', whole(few.ms), whole(many.ms), growth(few.ms, many.ms)],
      ['Output, kB', whole(few.bytes / 1000), whole(many.bytes / 1000), growth(few.bytes, many.bytes)],
    ],
  );
}

export async function* compile({ rounds }) {
  yield { name: 'compile', text: await compileTimes(Math.min(rounds, MOST_ROUNDS)) };
  yield { name: 'compile-site', text: siteTimes() };
}
