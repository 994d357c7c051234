import { basename, dirname, extname } from 'pathe';
import { readData } from '../project/data/index.js';
import { addPackImports } from '../project/packs.js';
import { rendererOf } from '../project/render.js';
import type { Batch } from './batch.js';
import { compileModules } from './modules/compile.js';
import type { CommandName } from './request.js';

async function check(batch: Batch): Promise<void> {
  await batch.compile((_, job) => {
    job.isDone = true;
  });
}

async function render(batch: Batch): Promise<void> {
  const { out, outIsFile, stdin, assignments, watch } = batch.request;
  const data = await readData(batch.settings.data ?? [], { ...batch.settings, stdin, assignments });
  const outputs = await batch.compile(
    async (result, job) => {
      if (watch) await addPackImports(result, job.dependencies);
      const text = rendererOf(result, job.settings)(data);
      if (out) return [{ source: job.path, files: { [outIsFile ? basename(out) : job.name]: text } }];
      process.stdout.write(text);
      job.isDone = true;
      return [];
    },
    { output: 'string' },
  );
  if (out) await batch.write(outIsFile ? dirname(out) : out, outputs);
}

/** TypeScript looks for the types of `page.html.backslash` in `page.html.d.backslash.ts`. */
async function declareTypes(batch: Batch): Promise<void> {
  const outputs = await batch.compile(({ types }, { path, name }) => [
    { source: path, files: { [`${name}.d${extname(path)}.ts`]: types } },
  ]);
  await batch.write(batch.request.out as string, outputs);
}

export const COMMANDS: Record<CommandName, { verb: string; run: (batch: Batch) => Promise<void> }> = {
  compile: { verb: 'Compiled', run: compileModules },
  render: { verb: 'Rendered', run: render },
  check: { verb: 'Checked', run: check },
  types: { verb: 'Declared', run: declareTypes },
};
