import { relative } from 'pathe';
import { startOf, TEMPLATE_EXTENSION } from '../../files/files.js';
import { extensionOf } from '../../files/format.js';
import { relativeSpecifier } from '../../host/pack-paths.js';
import type { View } from './snapshot.js';

/** The templates that a file can include, without the endings that an include adds itself. */
export function includePaths({ snapshot, source }: View, isRelative: boolean): string[] {
  const { files } = snapshot.compilation;
  const format = `.${extensionOf(files.main.name)}`;
  const paths = files.roots.flatMap((root) =>
    (snapshot.attempt(() => files.list(root.path, startOf(source))) ?? [])
      .filter((path) => TEMPLATE_EXTENSION.test(path) && path !== files.pathOf(source))
      .map((path) => (isRelative ? relativeSpecifier(files.folderOf(source), path) : relative(root.path, path)))
      .map((path) => path.replace(TEMPLATE_EXTENSION, '')),
  );
  const all = new Set(paths);
  return [...all].map((path) => {
    const short = path.endsWith(format) ? path.slice(0, -format.length) : path;
    return all.has(short) ? path : short;
  });
}
