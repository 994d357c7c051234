import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { compileWorkload } from '../engines/backslash.js';
import { loadEngine, OURS } from '../engines/index.js';
import { table, whole } from '../report/format.js';
import { importGenerated, writeGenerated } from '../support/generated.js';
import { dataSets } from '../workloads/index.js';

const BUNDLED = ['card', 'invoice', 'report', 'orders'];

const BUNDLING = {
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  legalComments: 'none',
  write: false,
};

/** A size counts only if the bundle works. */
async function expectWorking(bundle, workload, output) {
  const bundled = (await importGenerated(`${output}/${workload}.min.js`, bundle)).default;
  const plain = (await loadEngine(output, [workload])).renderers[workload];
  const same = (data) => Buffer.from(bundled(data)).equals(Buffer.from(plain(data)));
  if (!dataSets(workload).every(same)) throw new Error(`The ${output} bundle of ${workload} renders wrongly`);
}

export async function* size() {
  const rows = [];
  for (const workload of BUNDLED) {
    for (const output of OURS) {
      const entry = writeGenerated(`${output}/${workload}.js`, compileWorkload(workload, output));
      const [{ contents }] = buildSync({ entryPoints: [entry], ...BUNDLING }).outputFiles;
      await expectWorking(contents, workload, output);
      const gzipped = gzipSync(contents, { level: 9 }).length;
      rows.push([`${workload}, ${output}`, whole(contents.length), whole(gzipped)]);
    }
  }
  yield {
    name: 'size',
    text: table('Bytes of a browser bundle, with the runtime:', ['', 'minified', 'and gzipped'], rows),
  };
}
