import { existsSync } from 'node:fs';
import { dirname } from 'pathe';
import { Dependencies } from '../disk/dependencies.js';
import { findSettings, type Settings } from '../project/settings.js';
import { findTemplates, withoutClashes } from '../project/templates.js';
import { Batch, type Job } from './batch.js';
import { COMMANDS } from './commands/index.js';
import { count, type Reporter } from './reporter.js';
import type { Request } from './request.js';

export interface Change {
  readonly event: string;
  readonly path: string;
}

/** Builds a request, and remembers enough to build only what later changes affect. */
export class Builder {
  #jobs = new Map<string, Job>();
  /** What every template depends on: settings and data. */
  #shared = new Dependencies();

  constructor(
    readonly request: Request,
    readonly reporter: Reporter,
  ) {}

  get #dependencies(): Dependencies[] {
    return [this.#shared, ...[...this.#jobs.values()].map(({ dependencies }) => dependencies)];
  }

  get watchedPaths(): Set<string> {
    return new Set(this.#dependencies.flatMap(({ paths }) => [...paths.keys()]));
  }

  dependsOn({ event, path }: Change): boolean {
    return this.#dependencies.some((dependencies) => dependencies.areAffectedBy(event, path));
  }

  /** Tells whether the build was free of errors. `beforeSummary` lets a watcher be ready by the time it says so. */
  async build(changes: readonly Change[] = [], beforeSummary?: () => Promise<void>): Promise<boolean> {
    const { request, reporter } = this;
    const { verb, load } = COMMANDS[request.command];
    let batch: Batch | undefined;
    reporter.start();
    try {
      batch = this.#plan(changes);
      await (await load())(batch);
    } catch (error) {
      if (!request.watch && (error as { code?: string }).code === 'bad-settings') throw error;
      reporter.error(error);
    }
    await beforeSummary?.();
    const printedResult = request.command === 'render' && !request.out && !request.watch;
    const done = batch?.jobs.filter((job) => job.isDone || request.command === 'check').length ?? 0;
    const made = request.each ? count(batch?.pages ?? 0, 'page') : count(done, 'template');
    return reporter.finish(printedResult ? '' : `${verb} ${made}`);
  }

  /** Templates that failed are always tried again, so that each build shows every error that still stands. */
  #plan(changes: readonly Change[]): Batch {
    const { request, reporter } = this;
    const isAffected = (dependencies: Dependencies): boolean =>
      changes.some(({ event, path }) => dependencies.areAffectedBy(event, path));
    const lostOutput = request.out && !existsSync(request.out);
    if (lostOutput || isAffected(this.#shared)) this.#jobs.clear();

    this.#shared = new Dependencies();
    const known = new Map<string, Settings>();
    const settingsAt = (folder: string): Settings => {
      const settings = known.get(folder) ?? { ...findSettings(folder, this.#shared.add), ...request.overrides };
      known.set(folder, settings);
      return settings;
    };
    const settings = settingsAt(request.home);
    if (request.command === 'render') for (const { path } of settings.data ?? []) this.#shared.add(path);

    const found = findTemplates(request.inputs, reporter.error);
    const templates = request.out ? withoutClashes(found, reporter.error) : found;
    const jobs = templates.map((template): Job => {
      const earlier = this.#jobs.get(template.path);
      if (earlier?.isDone && !isAffected(earlier.dependencies)) return earlier;
      const dependencies = new Dependencies();
      dependencies.add(template.path);
      return { ...template, settings: settingsAt(dirname(template.path)), dependencies };
    });
    this.#jobs = new Map(jobs.map((job) => [job.path, job]));
    const due = jobs.filter((job) => !job.isDone);
    return new Batch(request, settings, this.#shared, due, reporter);
  }
}
