import { resolve } from 'pathe';
import { BackslashError } from '../../../runtime/error.js';
import { type Diagnostic, toDiagnostic } from '../../diagnostics/diagnostic.js';
import { realPath, shortPath } from '../../disk/files.js';
import { check } from '../../index.js';
import { rewrite } from '../../output/rewrite.js';
import { hasFix, MAX_FIX_ROUNDS, withFixes } from '../../project/fixes.js';
import { isInstalled } from '../../project/templates.js';
import type { Batch, Job } from '../batch.js';

type ByJob = Map<Job, Diagnostic[]>;

/** `charsets` gets those that includes name, by the real path of their file. */
function checkAll(batch: Batch, charsets: Map<string, string>): ByJob {
  function diagnosticsOf(job: Job, index: number): Diagnostic[] {
    batch.reporter.progress(index, batch.jobs.length, 'template');
    try {
      return check(batch.textOf(job), {
        ...batch.optionsOf(job),
        onDependency(path, kind, charset?: string) {
          job.dependencies.add(path, kind);
          if (charset) charsets.set(realPath(path), charset);
        },
      });
    } catch (error) {
      if (!(error instanceof BackslashError)) throw error;
      return [toDiagnostic(error)];
    }
  }
  return new Map(batch.jobs.map((job, index) => [job, diagnosticsOf(job, index)]));
}

/** By the real path of their file, since two links may lead to it. */
function fixesIn(found: ByJob): Map<string, Diagnostic[]> {
  const fixes = new Map<string, Diagnostic[]>();
  for (const [job, diagnostics] of found) {
    for (const diagnostic of diagnostics.filter(hasFix)) {
      const path = resolve(diagnostic.file);
      if (path !== job.path && isInstalled(path)) continue;
      const real = realPath(path);
      if (!fixes.has(real)) fixes.set(real, []);
      fixes.get(real)?.push(diagnostic);
    }
  }
  return fixes;
}

/** Applies fixes until none is left, and gives what is still wrong. */
function fixAll(batch: Batch): ByJob {
  const charsets = new Map<string, string>();
  const changed = new Set<string>();
  let found = checkAll(batch, charsets);
  for (let round = 0; round < MAX_FIX_ROUNDS; round++) {
    const paths = [...fixesIn(found)].flatMap(([path, diagnostics]) => {
      try {
        return rewrite(path, (text) => withFixes(text, diagnostics), charsets.get(path)) ? path : [];
      } catch (error) {
        batch.reporter.error(error);
        return [];
      }
    });
    if (paths.length === 0) break;
    for (const path of paths) changed.add(path);
    found = checkAll(batch, charsets);
  }
  for (const path of changed) batch.reporter.say(`Fixed ${shortPath(path)}`);
  return found;
}

export async function checkTemplates(batch: Batch): Promise<void> {
  const { fix } = batch.request;
  const found = fix ? fixAll(batch) : checkAll(batch, new Map());
  for (const [job, diagnostics] of found) job.isDone = batch.accepts(diagnostics, job.settings);
  if (!fix && fixesIn(found).size > 0) batch.reporter.advise('backslashc check --fix can mend some of these.');
}
