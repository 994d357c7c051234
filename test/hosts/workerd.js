import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from 'backslashc';
import { build } from 'esbuild';
import { TRIALS } from './trials.js';

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "cases", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01")),
  (name = "internet", network = (allow = [])),
]);`;

const MAIN = `import { template } from 'backslashc';
import { cannotEvaluate, judge } from ${JSON.stringify(fileURLToPath(new URL('judge.js', import.meta.url)))};

function refusalOfTemplate() {
  try { template('a'); } catch (error) { return error.code; }
}

export default {
  async test() {
    if (refusalOfTemplate() !== 'needs-compiled-module') throw new Error('template() should ask for a compiled module');
    await judge(trials, { evaluate: cannotEvaluate });
  },
};`;

/** Bundles the cases that compile into one worker in `folder`, without Node's APIs, and gives its configuration file. */
export async function buildWorker(folder) {
  const statements = TRIALS.flatMap(({ sample, variant, options }, index) => {
    try {
      writeFileSync(join(folder, `${index}.mjs`), compile(sample.template, options).code);
    } catch (error) {
      if (sample.error) return [];
      throw error;
    }
    // As a literal, a key called __proto__ would set the prototype.
    const trial = `JSON.parse(${JSON.stringify(JSON.stringify({ sample, variant }))})`;
    return `import page${index} from './${index}.mjs'; trials.push({ ...${trial}, load: () => page${index} });`;
  });
  await build({
    stdin: { contents: ['const trials = [];', ...statements, MAIN].join('\n'), resolveDir: folder },
    outfile: join(folder, 'worker.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    logLevel: 'error',
  });
  writeFileSync(join(folder, 'config.capnp'), CONFIG);
  return join(folder, 'config.capnp');
}
