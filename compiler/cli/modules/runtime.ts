import { relativeSpecifier } from '../../host/pack-paths.js';
import { GENERATED } from '../../output/folder.js';
import { RUNTIME_ENTRIES, RUNTIME_FOLDER, runtimeFile } from '../../project/own-package.js';
import type { Target } from './target.js';

/** No template makes this name, since those that start with `_` are only for including. */
export const runtimeName = ({ extension }: Target): string => `_backslash-runtime${extension}`;

/** One export of one of the runtime's entry points, as the ledger records it. */
export const runtimeNeed = (specifier: string, name: string): string => `${specifier} ${name}`;

/** Its name in the one file that serves all entry points. */
export const bundledName = (specifier: string, name: string): string =>
  [...specifier.split('/').slice(2), name === '*' ? '$all' : name].join('$');

/** The code of a runtime that holds only `needs`. It is always minified, which also leaves out this machine's paths. */
export async function bundleRuntime(needs: Iterable<string>, { format }: Target): Promise<string | undefined> {
  const exports = [...needs].sort().flatMap((need) => {
    const [specifier, name] = need.split(' ');
    if (!RUNTIME_ENTRIES.includes(specifier)) return [];
    const renamed = `${name} as ${bundledName(specifier, name)}`;
    const from = relativeSpecifier(RUNTIME_FOLDER, runtimeFile(specifier));
    return `export ${name === '*' ? renamed : `{${renamed}}`} from "${from}";`;
  });
  if (exports.length === 0) return undefined;
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: exports.join('\n'), resolveDir: RUNTIME_FOLDER },
    absWorkingDir: RUNTIME_FOLDER,
    bundle: true,
    minify: true,
    format,
    banner: { js: `// ${GENERATED}${format === 'cjs' ? '\n"use strict";' : ''}` },
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}
