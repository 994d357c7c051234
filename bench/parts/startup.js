// Whole processes, from start to exit, against Handlebars.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import Handlebars from 'handlebars';
import { compileWorkload } from '../engines/backslash.js';
import { sources } from '../engines/handlebars.js';
import { figure, ratio, table } from '../report/format.js';
import { writeGenerated } from '../support/generated.js';
import { elapsedDuring, median } from '../support/measure.js';
import { COMMAND } from '../support/package.js';
import { dataSets, WORKLOADS } from '../workloads/index.js';

const require = createRequire(import.meta.url);
/** With no environment, since a variable such as NODE_EXTRA_CA_CERTS slows every start. */
const SPAWNING = { env: {}, timeout: 60_000, encoding: 'utf8' };

const write = (name, text) => writeGenerated(`startup/${name}`, text);

const firstRender = (name, workload) =>
  write(
    `${name}-main.mjs`,
    `import page from './${name}.mjs';\nprocess.stdout.write(page(${JSON.stringify(dataSets(workload)[0])}));`,
  );

function ourModule(workload, output) {
  write(`${workload}-${output}.mjs`, compileWorkload(workload, output));
  return [firstRender(`${workload}-${output}`, workload)];
}

function handlebarsModule() {
  const runtime = JSON.stringify(require.resolve('handlebars/runtime'));
  write(
    'handlebars.mjs',
    `import H from ${runtime};\nexport default H.template(${Handlebars.precompile(sources.catalog)});`,
  );
  return [firstRender('handlebars', 'catalog')];
}

/** Each is a title and the arguments of `node`. The last of a group is its measure. */
function groups() {
  const ours = write('catalog.html.backslash', WORKLOADS.catalog.classic);
  const theirs = write('catalog.handlebars', sources.catalog);
  const output = (name) => join(dirname(ours), 'out', name);
  write('out/theirs.js', '');
  return [
    [
      ['Import and first render, string', ourModule('catalog', 'string')],
      ['Import and first render, bytes', ourModule('catalog', 'bytes')],
      ['Handlebars, precompiled', handlebarsModule()],
    ],
    [
      ['The command line on one template', [COMMAND, ours, '-o', output('ours.js')]],
      ["Handlebars' command line", [require.resolve('handlebars/bin/handlebars'), theirs, '-f', output('theirs.js')]],
    ],
  ];
}

const timeOf = (args) => elapsedDuring(() => execFileSync(process.execPath, args, SPAWNING));

export async function* startup({ rounds }) {
  const all = groups();
  // It writes to its output as the others do, which loads Node's streams.
  const empty = ['', [write('empty.mjs', "process.stdout.write('');")]];
  const entries = [empty, ...all.flat()];
  const samples = new Map(entries.map((entry) => [entry, []]));
  for (let round = 0; round < rounds; round++) {
    for (const entry of entries) samples.get(entry).push(timeOf(entry[1]));
  }
  const whole = (entry) => median(samples.get(entry));
  const own = (entry) => median(samples.get(entry).map((ms, round) => ms - samples.get(empty)[round]));
  const rows = all.flatMap((group) =>
    group.map((entry) => [
      entry[0],
      figure(whole(entry)),
      ratio(whole(entry) / whole(group.at(-1))),
      figure(own(entry)),
      ratio(own(entry) / own(group.at(-1))),
    ]),
  );
  const caption = `The catalog in a new process. An empty one takes ${figure(whole(empty))} ms:`;
  yield { name: 'startup', text: table(caption, ['', 'ms', 'ratio', 'ms over an empty process', 'ratio'], rows) };
}
