import { chmodSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize } from 'pathe';
import { ancestors, attempt } from '../disk/files.js';
import { isInside } from '../files/paths.js';
import { isOtherRun } from './lock.js';

const TEMPORARY = /^\.backslashc-(\d+)-\d+\.tmp$/;

/** Those of all stages in this process. */
const temporaries = new Set<string>();
let serial = 0;

/** Removes `folder` and those above it, up to and without `limit`, while they are empty. */
export function removeEmpty(folder: string, limit: string): void {
  try {
    for (const path of ancestors(folder)) if (path !== limit && isInside(path, limit)) rmdirSync(path);
  } catch {
    // It holds other files.
  }
}

/** Files that are written beside their places, and renamed into them together. */
export class Stage {
  readonly #files: { temporary: string; path: string; firstNewFolder?: string }[] = [];
  readonly #swept = new Set<string>();

  get size(): number {
    return this.#files.length;
  }

  /** A file that is replaced keeps its mode. */
  add(path: string, content: string | Uint8Array): void {
    attempt('write', path, () => {
      const folder = dirname(path);
      const firstNewFolder = mkdirSync(folder, { recursive: true });
      if (!firstNewFolder) this.sweep(folder);
      const mode = firstNewFolder ? undefined : statSync(path, { throwIfNoEntry: false })?.mode;
      const temporary = join(folder, `.backslashc-${process.pid}-${serial++}.tmp`);
      temporaries.add(temporary);
      this.#files.push({ temporary, path, firstNewFolder });
      writeFileSync(temporary, content, { mode });
      // The umask has narrowed it.
      if (mode !== undefined) chmodSync(temporary, mode);
    });
  }

  /** Removes what a run that was killed has left in `folder`. */
  sweep(folder: string): void {
    if (this.#swept.has(folder)) return;
    try {
      for (const name of readdirSync(folder)) {
        const owner = TEMPORARY.exec(name)?.[1];
        const path = owner && join(folder, name);
        if (path && !temporaries.has(path) && !isOtherRun(Number(owner))) rmSync(path);
      }
      this.#swept.add(folder);
    } catch {
      // Writing there reports whatever is wrong with the folder.
    }
  }

  /** The last first, since shared files are added last, and must be in place before the modules that import them. */
  commit(): void {
    for (const { temporary, path } of this.#files.toReversed()) {
      attempt('write', path, () => renameSync(temporary, path));
      temporaries.delete(temporary);
      this.#files.pop();
    }
  }

  /** Drops all but the first `kept` files, with the folders that were made for them. */
  discard(kept = 0): void {
    for (const { temporary, firstNewFolder } of this.#files.splice(kept).reverse()) {
      rmSync(temporary, { force: true });
      temporaries.delete(temporary);
      if (firstNewFolder) removeEmpty(dirname(temporary), dirname(normalize(firstNewFolder)));
    }
  }
}
