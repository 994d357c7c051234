import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'pathe';
import type { BackslashError } from '../../runtime/error.js';
import { attempt } from './files.js';

export type OnError = (error: BackslashError) => void;

export const isSkippedFolder = (name: string): boolean =>
  name === 'node_modules' || (name.startsWith('.') && name !== '.well-known');

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files under `root` whose names are wanted, sorted. Follows links, except those that lead back up. */
export function filesIn(root: string, isWanted: (name: string) => boolean, onError: OnError): string[] {
  function walk(folder: string, above: readonly string[]): string[] {
    let entries: Dirent[];
    try {
      entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }));
    } catch (error) {
      onError(error as BackslashError);
      return [];
    }
    const real = realpathSync(folder);
    if (above.includes(real)) return [];
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))) {
        return isSkippedFolder(entry.name) ? [] : walk(path, [...above, real]);
      }
      return isWanted(entry.name) ? [path] : [];
    });
  }
  return walk(root, []).sort();
}
