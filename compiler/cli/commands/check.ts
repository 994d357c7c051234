import { resolve } from 'pathe';
import { BackslashError } from '../../../runtime/error.js';
import { type Diagnostic, toDiagnostic } from '../../diagnostics/diagnostic.js';
import { applyEdits } from '../../diagnostics/edits.js';
import { realPath, shortPath } from '../../disk/files.js';
import { check } from '../../index.js';
import { rewrite, withLineEndsOf } from '../../output/rewrite.js';
import type { Batch, Job } from '../batch.js';

/** One fix can uncover or overlap another. The bound stops two that undo each other. */
const MAX_ROUNDS = 50;

type Findings = Map<Job, Diagnostic[]>;

/** `charsets` gets those that includes name, by the real path of their file. */
function checkAll(batch: Batch, charsets: Map<string, string>): Findings {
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

/** By the real path of their file, since two links may lead to it. Installed packages are not the user's to change. */
function fixesIn(findings: Findings): Map<string, Diagnostic[]> {
  const fixes = new Map<string, Diagnostic[]>();
  for (const [job, diagnostics] of findings) {
    for (const diagnostic of diagnostics.filter(({ edits }) => edits?.length)) {
      const path = resolve(diagnostic.file);
      if (path !== job.path && path.includes('/node_modules/')) continue;
      const real = realPath(path);
      if (!fixes.has(real)) fixes.set(real, []);
      fixes.get(real)?.push(diagnostic);
    }
  }
  return fixes;
}

const fixed = (text: string, diagnostics: readonly Diagnostic[]): string =>
  applyEdits(
    text,
    diagnostics.map(({ edits }) => ({
      edits: edits?.map((edit) => ({ ...edit, text: withLineEndsOf(text, edit.text) })),
    })),
  );

/** Applies fixes until none is left, and gives what is still wrong. */
function fixAll(batch: Batch): Findings {
  const charsets = new Map<string, string>();
  const changed = new Set<string>();
  let findings = checkAll(batch, charsets);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const paths = [...fixesIn(findings)].flatMap(([path, diagnostics]) => {
      try {
        return rewrite(path, (text) => fixed(text, diagnostics), charsets.get(path)) ? path : [];
      } catch (error) {
        batch.reporter.error(error);
        return [];
      }
    });
    if (paths.length === 0) break;
    for (const path of paths) changed.add(path);
    findings = checkAll(batch, charsets);
  }
  for (const path of changed) batch.reporter.say(`Fixed ${shortPath(path)}`);
  return findings;
}

export async function checkTemplates(batch: Batch): Promise<void> {
  const { fix } = batch.request;
  const findings = fix ? fixAll(batch) : checkAll(batch, new Map());
  for (const [job, diagnostics] of findings) job.isDone = batch.accepts(diagnostics, job.settings);
  if (!fix && fixesIn(findings).size > 0) batch.reporter.advise('backslashc check --fix can mend some of these.');
}
