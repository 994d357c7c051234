import { dirname, join, relative, resolve } from 'pathe';
import { escapeUrl, realPath } from '../../disk/files.js';
import type { CompileResult } from '../../options.js';
import type { Output, OutputFolder } from '../../output/folder.js';
import { mapOf } from '../../project/source-map.js';
import type { Batch, Job } from '../batch.js';
import { asCommonJs } from './declarations.js';
import { AROUND_TEMPLATE, finishModule } from './finish.js';
import { Linker } from './linker.js';
import { bundleRuntime, runtimeName } from './runtime.js';
import { type Target, targetOf } from './target.js';

const DECLARATIONS = { '.js': '.d.ts', '.mjs': '.d.mts', '.cjs': '.d.cts' };

async function outputsOf(result: CompileResult, job: Job, linker: Linker): Promise<Output[]> {
  const { target } = linker;
  const name = job.name + target.extension;
  const folder = dirname(join(target.folder, name));
  const { code, needs, packs } = await linker.link(result.code, name, job);
  const map = mapOf(result, (path) => escapeUrl(relative(folder, realPath(path))));
  const files = await finishModule(name, { code, map }, target, AROUND_TEMPLATE);
  files[job.name + DECLARATIONS[target.extension]] = target.format === 'cjs' ? asCommonJs(result.types) : result.types;
  return [...packs, { source: job.path, files, needs }];
}

/** Makes the shared files serve every module in the folder, also those that this build did not touch, and no more. */
async function updateSharedFiles(folder: OutputFolder, target: Target): Promise<void> {
  const entries = [...folder.entries];
  const needs = new Set(entries.flatMap(([, entry]) => (entry.source ? (entry.needs ?? []) : [])));
  for (const [name, entry] of entries) {
    if (needs.has(name)) for (const need of entry.needs ?? []) needs.add(need);
    else if (!entry.source) folder.remove(name);
  }
  const runtime = await bundleRuntime(needs, target);
  if (runtime) folder.add({ files: { [runtimeName(target)]: runtime } });
  if (target.scope && folder.entries.size > 0) folder.add({ files: { 'package.json': target.scope } });
}

export async function compileModules(batch: Batch): Promise<void> {
  const out = batch.request.out as string;
  const target = targetOf(out, batch.settings);
  if (target.extension !== '.js') {
    batch.reporter.say(`note: the modules end in ${target.extension}, as .js files there use the other module system`);
  }
  const linker = new Linker(target);
  const outputs = await batch.compile((result, job) => outputsOf(result, job, linker), {
    packSpecifier: (file) => resolve(file),
  });
  await batch.write(out, outputs, (folder) => updateSharedFiles(folder, target));
}
