import { relative } from 'pathe';
import { startOf, TEMPLATE_EXTENSION } from '../../files/files.js';
import { extensionOf } from '../../files/format.js';
import { relativeSpecifier } from '../../host/pack-paths.js';
import type { View } from './snapshot.js';

const SCRIPT = /(?<!\.d)\.m?[jt]s$/;

/** The files under each include root, by the path that `source` would name them with. */
export function filePaths({ snapshot, source }: View, isRelative: boolean): string[] {
  const { files } = snapshot.compilation;
  return files.roots.flatMap((root) =>
    (snapshot.attempt(() => files.list(root.path, startOf(source))) ?? [])
      .filter((path) => path !== files.pathOf(source))
      .map((path) => (isRelative ? relativeSpecifier(files.folderOf(source), path) : relative(root.path, path))),
  );
}

/** The scripts that may be packs. */
export const packPaths = (view: View): string[] => filePaths(view, true).filter((path) => SCRIPT.test(path));

/** The templates that a file can include, without the endings that an include adds itself. */
export function includePaths(view: View, isRelative: boolean): string[] {
  const format = `.${extensionOf(view.snapshot.main.name)}`;
  const paths = filePaths(view, isRelative)
    .filter((path) => TEMPLATE_EXTENSION.test(path))
    .map((path) => path.replace(TEMPLATE_EXTENSION, ''));
  const all = new Set(paths);
  return [...all].map((path) => {
    const short = path.endsWith(format) ? path.slice(0, -format.length) : path;
    return all.has(short) ? path : short;
  });
}
