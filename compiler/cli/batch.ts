import { BackslashError } from '../../runtime/error.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import type { Dependencies } from '../disk/dependencies.js';
import { fileError } from '../disk/files.js';
import { decode } from '../files/decode.js';
import { readText, startOf } from '../files/files.js';
import { check, compile } from '../index.js';
import type { CompileOptions, CompileResult } from '../options.js';
import type { Output, OutputFolder } from '../output/folder.js';
import { breathe } from '../output/interruption.js';
import { compileOptionsOf, type Settings } from '../project/settings.js';
import type { TemplateFile } from '../project/templates.js';
import type { Reporter } from './reporter.js';
import type { Request } from './request.js';

/** One template's part in a build. */
export interface Job extends TemplateFile {
  readonly settings: Settings;
  readonly dependencies: Dependencies;
  /** Set once its output is in place. */
  isDone?: boolean;
}

/** The templates to build now, and the steps that every command takes with them. One's failure never stops another. */
export class Batch {
  /** How many were made under `--each`. */
  pages = 0;

  constructor(
    readonly request: Request,
    /** Those of the run as a whole. */
    readonly settings: Settings,
    /** What every template depends on. */
    readonly dependencies: Dependencies,
    readonly jobs: readonly Job[],
    readonly reporter: Reporter,
  ) {}

  textOf({ path }: Job): string {
    const { stdin } = this.request;
    const text = path === stdin?.path ? decode(stdin.bytes, path) : readText(path, {}, startOf(new Source(path, '')));
    if (text === undefined) throw fileError('cannot-read', path, 'there is no such file');
    return text;
  }

  optionsOf({ path, root, settings, dependencies }: Job): CompileOptions {
    return { filename: path, include: root, ...compileOptionsOf(settings), onDependency: dependencies.add };
  }

  /** Reports `diagnostics`, and tells whether the work may go on. */
  accepts(diagnostics: readonly Diagnostic[], { denyWarnings }: Settings): boolean {
    for (const diagnostic of diagnostics) this.reporter.report(diagnostic, { isDenied: denyWarnings });
    return diagnostics.every(({ severity }) => severity === 'warning' && !denyWarnings);
  }

  /** Compiles each template, and gives what `make` makes of those that succeed. */
  async compile<Made>(
    make: (result: CompileResult, job: Job) => Made | Promise<Made>,
    extra?: CompileOptions,
  ): Promise<Map<Job, Made>> {
    const made = new Map<Job, Made>();
    for (const [index, job] of this.jobs.entries()) {
      this.reporter.progress(index, this.jobs.length, 'template');
      try {
        const result = this.#compileOne(job, { ...this.optionsOf(job), ...extra });
        if (this.accepts(result.warnings, job.settings)) made.set(job, await make(result, job));
      } catch (error) {
        this.reporter.error(error);
      }
    }
    return made;
  }

  #compileOne(job: Job, options: CompileOptions): CompileResult {
    const text = this.textOf(job);
    try {
      return compile(text, options);
    } catch (error) {
      // Compiling stops at the first error, and the user wants them all.
      const all = error instanceof BackslashError ? check(text, options) : [];
      for (const found of all) if (found.severity === 'error') this.reporter.report(found);
      throw error;
    }
  }

  /** Puts each job's outputs into the folder at `path`. If `complete` fails, nothing there changes. */
  async write(
    path: string,
    outputs: ReadonlyMap<Job, readonly Output[]>,
    complete?: (folder: OutputFolder) => Promise<void>,
  ): Promise<void> {
    const { inputs, stdin } = this.request;
    const { OutputFolder } = await import('../output/folder.js');
    const staged: Job[] = [];
    await OutputFolder.update(path, async (folder) => {
      folder.removeOrphans(inputs.filter((input) => input !== stdin?.path));
      for (const [job, ofJob] of outputs) {
        try {
          for (const output of ofJob) folder.add(output);
          staged.push(job);
        } catch (error) {
          this.reporter.error(error);
        }
        await breathe();
      }
      await complete?.(folder);
    });
    for (const job of staged) job.isDone = true;
  }
}
