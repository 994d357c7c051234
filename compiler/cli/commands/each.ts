import { once } from 'node:events';
import { relative } from 'pathe';
import { BackslashError } from '../../../runtime/error.js';
import { toDiagnostic } from '../../diagnostics/diagnostic.js';
import { fileError, pathKey } from '../../disk/files.js';
import { hashOf, OutputFolder } from '../../output/folder.js';
import { breathe } from '../../output/interruption.js';
import { type Each, type Item, itemsOf } from '../../project/pages/items.js';
import { PathFault, type PathPattern } from '../../project/pages/pattern.js';
import type { Renderer } from '../../project/render.js';
import type { Batch, Job } from '../batch.js';
import type { Reporter } from '../reporter.js';

/** Takes steps for items, so that one's failure names it and stops no other. */
class Attempts {
  /** A fault that many items share shows its line and hint once. */
  readonly #shown = new Set<string>();
  hasFailed = false;

  constructor(
    readonly reporter: Reporter,
    readonly template: string,
    readonly variable: string,
  ) {}

  try<Result>(item: Item, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.fail(item, error instanceof PathFault ? this.#pathError(error) : error);
      return undefined;
    }
  }

  #pathError({ message }: PathFault): BackslashError {
    const hint = `Name a field of the item, as in {${this.variable}.id}. A pipe can make a file name of it: {${this.variable}.title | slug}`;
    return fileError('bad-page-path', this.template, message, hint);
  }

  fail(item: Item, error: unknown): void {
    if (!(error instanceof BackslashError)) throw error;
    this.hasFailed = true;
    const found = toDiagnostic(error);
    const place = [found.code, found.file, found.line, found.column, found.hint].join();
    this.reporter.report({ ...found, message: `${item.label}: ${found.message}` }, { isBrief: this.#shown.has(place) });
    this.#shown.add(place);
  }
}

/** The item of each path, or undefined if two have the same. */
function pathsOf(items: readonly Item[], pattern: PathPattern, attempts: Attempts): Map<string, Item> | undefined {
  const paths = new Map<string, Item>();
  const owners = new Map<string, Item>();
  let hasClash = false;
  for (const item of items) {
    const name = attempts.try(item, () => pattern.fill(item.data()));
    if (name === undefined) continue;
    const rival = owners.get(pathKey(name));
    if (rival) {
      hasClash = true;
      const hint = 'Nothing was written. Put a field that differs in every item into the path.';
      attempts.fail(
        item,
        fileError('output-clash', attempts.template, `${rival.label} also has the path ${name}`, hint),
      );
    } else owners.set(pathKey(name), item);
    paths.set(name, item);
  }
  return hasClash ? undefined : paths;
}

/** Runs of one command make one series. Another list sent to the same folder must not remove this one's pages. */
function seriesOf({ request, settings }: Batch, job: Job, pattern: PathPattern): string | undefined {
  if (request.stdin) return undefined;
  const paths = [job, ...(settings.data ?? [])].map(({ path }) => relative(pattern.folder, path));
  return hashOf(JSON.stringify([paths, pattern.text, request.each, request.assignments]));
}

async function print(items: readonly Item[], render: Renderer, attempts: Attempts): Promise<number> {
  const { stdout } = process;
  let done = 0;
  for (const item of items) {
    const text = attempts.try(item, () => render(item.data()));
    if (text === undefined) continue;
    done++;
    // The wait fails when the reader has left, as `head` does.
    if (!stdout.write(text) && !(await once(stdout, 'drain').catch(() => false))) break;
  }
  return done;
}

/** Renders one page for each element of a list, to the request's paths or else to standard output. */
export async function renderEach(batch: Batch, job: Job, each: Each, data: object, render: Renderer): Promise<void> {
  const { request, reporter } = batch;
  const { pattern } = request;
  const items = itemsOf(data, each, job.path);
  const attempts = new Attempts(reporter, job.path, each.variable);
  if (!pattern) {
    batch.pages = await print(items, render, attempts);
    return;
  }
  const paths = pathsOf(items, pattern, attempts);
  if (!paths) return;
  const series = seriesOf(batch, job, pattern);
  const source = job.path === request.stdin?.path ? undefined : job.path;
  let written = 0;
  await OutputFolder.update(pattern.folder, async (folder) => {
    // An item without a path may own any of the old pages.
    if (series && !attempts.hasFailed) folder.trimSeries(series, new Set(paths.keys()));
    let tried = 0;
    for (const [name, item] of paths) {
      reporter.progress(tried++, paths.size, 'page');
      attempts.try(item, () => {
        folder.add({ source, series, files: { [name]: render(item.data()) } });
        written++;
      });
      await breathe();
    }
  });
  batch.pages = written;
  job.isDone = !attempts.hasFailed;
}
