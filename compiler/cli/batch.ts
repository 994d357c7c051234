import { decode } from '../files/decode.js';
import { compile, compileFile } from '../index.js';
import type { CompileOptions, CompileResult } from '../options.js';
import type { Dependencies } from '../project/dependencies.js';
import { type Output, OutputFolder } from '../project/output/folder.js';
import { compileOptionsOf, type Settings } from '../project/settings/index.js';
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
  constructor(
    readonly request: Request,
    /** Those of the run as a whole. */
    readonly settings: Settings,
    readonly jobs: readonly Job[],
    readonly reporter: Reporter,
  ) {}

  /** Compiles each template, and gives what `make` makes of those that succeed. */
  async compile<Made>(
    make: (result: CompileResult, job: Job) => Made | Promise<Made>,
    extra?: CompileOptions,
  ): Promise<Map<Job, Made>> {
    const { stdin } = this.request;
    const made = new Map<Job, Made>();
    for (const [index, job] of this.jobs.entries()) {
      this.reporter.progress(index, this.jobs.length);
      const options = {
        include: job.root,
        ...compileOptionsOf(job.settings),
        onDependency: job.dependencies.add,
        ...extra,
      };
      try {
        const result =
          job.path === stdin?.path
            ? compile(decode(stdin.bytes, stdin.path), { ...options, filename: job.path })
            : compileFile(job.path, options);
        for (const warning of result.warnings) this.reporter.report(warning);
        made.set(job, await make(result, job));
      } catch (error) {
        this.reporter.error(error);
      }
    }
    return made;
  }

  /** Puts each job's outputs into the folder at `path`. If `complete` fails, nothing there changes. */
  async write(
    path: string,
    outputs: ReadonlyMap<Job, readonly Output[]>,
    complete?: (folder: OutputFolder) => Promise<void>,
  ): Promise<void> {
    const { inputs, stdin } = this.request;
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
      }
      await complete?.(folder);
    });
    for (const job of staged) job.isDone = true;
  }
}
