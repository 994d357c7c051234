import { basename, dirname } from 'pathe';
import { readData } from '../../data-files/index.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { shortPath } from '../../disk/files.js';
import type { Output } from '../../output/folder.js';
import { addPackImports } from '../../project/packs.js';
import { rendererOf } from '../../project/render.js';
import type { Batch, Job } from '../batch.js';

/** Undefined if it drew warnings that are denied. */
async function dataOf(batch: Batch): Promise<object | undefined> {
  const { request, settings, dependencies, reporter } = batch;
  const warnings: Diagnostic[] = [];
  const data = await readData(settings.data ?? [], {
    ...settings,
    stdin: request.stdin,
    assignments: request.assignments,
    onDependency: dependencies.add,
    onWarning: (warning) => warnings.push(warning),
    onError: reporter.error,
    onProgress: (done, total) => reporter.progress(done, total, 'data file'),
  });
  return batch.accepts(warnings, settings) ? data : undefined;
}

export async function render(batch: Batch): Promise<void> {
  const { out, outIsFile, each, watch } = batch.request;
  const data = await dataOf(batch);
  if (!data) return;
  if (!each && out && shortPath(out).includes('{')) {
    batch.reporter.say('note: braces in the output path are placeholders only with --each');
  }
  const outputs = new Map<Job, Output[]>();
  await batch.compile(
    async (result, job) => {
      if (watch) await addPackImports(result, job.dependencies);
      const renderer = rendererOf(result, job.settings);
      if (each) return (await import('./each.js')).renderEach(batch, job, each, data, renderer);
      const text = renderer(data);
      if (out) outputs.set(job, [{ source: job.path, files: { [outIsFile ? basename(out) : job.name]: text } }]);
      else {
        process.stdout.write(text);
        job.isDone = true;
      }
    },
    { output: 'string' },
  );
  if (out && !each) await batch.write(outIsFile ? dirname(out) : out, outputs);
}
