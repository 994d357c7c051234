import { resolve } from 'pathe';
import { isInside } from '../files/paths.js';

type DependencyKind = 'file' | 'missing' | 'folder';

export type OnDependency = (path: string, kind: DependencyKind) => void;

/** The paths that one output was made from, or looked for in vain. */
export class Dependencies {
  readonly paths = new Map<string, DependencyKind>();

  readonly add = (path: string, kind: DependencyKind = 'file'): void => {
    this.paths.set(resolve(path), kind);
  };

  /** A folder was only listed, so an edit to a file in it changes nothing. */
  areAffectedBy(event: string, changed: string): boolean {
    if (this.paths.has(changed)) return true;
    if (event === 'change') return false;
    return [...this.paths].some(
      ([path, kind]) => isInside(path, changed) || (kind === 'folder' && isInside(changed, path)),
    );
  }
}
