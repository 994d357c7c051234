import { type FSWatcher, watch as watchPaths } from 'chokidar';
import { normalize, relative } from 'pathe';
import { ancestors } from '../disk/files.js';
import { isSkippedFolder } from '../disk/folders.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import { isInside } from '../files/paths.js';
import type { Builder, Change } from './builder.js';

/** Long enough to take the steps of one save or rename as one change. */
const SETTLE_MS = 60;

const ready = (watcher: FSWatcher): Promise<void> => new Promise((resolve) => watcher.once('ready', resolve));

/** Builds, and builds again after each change, until the process is ended. */
export async function watch(builder: Builder): Promise<void> {
  const { inputs } = builder.request;
  const isInInputs = (path: string): boolean =>
    inputs.some(
      (input) => isInside(path, input) && !relative(input, path).split('/').slice(0, -1).some(isSkippedFolder),
    );

  const extras = new Set<string>();
  const watcher = watchPaths([...inputs], {
    ignoreInitial: true,
    ignored: (path) => !isInInputs(normalize(path)) && inputs.some((input) => isInside(normalize(path), input)),
  });

  let changes: Change[] = [];
  let timer: NodeJS.Timeout | undefined;
  let building: Promise<unknown> = ready(watcher);

  async function build(batch: readonly Change[]): Promise<void> {
    await builder.build(batch, async () => {
      const added: string[] = [];
      // A folder sorts before its files, which its own watcher covers.
      for (const path of [...builder.watchedPaths].sort()) {
        if (isInInputs(path) || ancestors(path).some((above) => extras.has(above))) continue;
        extras.add(path);
        added.push(path);
      }
      if (added.length === 0) return;
      await ready(listen(watchPaths(added, { ignoreInitial: true })));
    });
  }

  function matters(change: Change): boolean {
    const mayBeTemplate = change.event === 'unlinkDir' || TEMPLATE_EXTENSION.test(change.path);
    return (mayBeTemplate && change.event !== 'change') || builder.dependsOn(change);
  }

  function buildChanges(): void {
    building = building.then(() => {
      const batch = changes.filter(matters);
      changes = [];
      return batch.length > 0 ? build(batch) : undefined;
    });
  }

  function listen(source: FSWatcher): FSWatcher {
    source.on('error', (error) => builder.reporter.say(`cannot watch: ${(error as Error).message}`));
    return source.on('all', (event, path) => {
      changes.push({ event, path: normalize(path) });
      clearTimeout(timer);
      timer = setTimeout(buildChanges, SETTLE_MS);
    });
  }

  listen(watcher);
  building = building.then(() => build([]));
  await building;
}
