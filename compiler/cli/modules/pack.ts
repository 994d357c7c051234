import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';
import { dirname, isAbsolute, join, resolve } from 'pathe';
import type { Dependencies } from '../../project/dependencies.js';
import { realPath } from '../../project/files.js';
import { GENERATED } from '../../project/output-folder.js';
import { RUNTIME_SPECIFIER } from '../../project/own-package.js';
import { packError } from '../../project/pack-error.js';
import type { Module } from './finish.js';
import { installedPackage, type Target } from './target.js';

/** CommonJS code inside an ES module has no `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';

/** Whether an import of a package can stay as it is in the target's folder. */
export const staysExternal = (specifier: string, target: Target): boolean =>
  isBuiltin(specifier) || (!target.bundlesRuntime && !!installedPackage(specifier, target.folder));

/** A pack and what it imports, as one ES module for the root of the target. `importer` is the template that uses it. */
export async function bundlePack(
  specifier: string,
  importer: string,
  target: Target,
  found: Dependencies,
): Promise<Module> {
  const { build } = await import('esbuild');
  const folder = realPath(dirname(isAbsolute(specifier) ? specifier : importer));
  const plugin: Plugin = {
    name: 'backslash',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        const isExternal = kind !== 'entry-point' && (RUNTIME_SPECIFIER.test(path) || staysExternal(path, target));
        return isExternal ? { external: true } : undefined;
      });
      onResolve(
        { filter: /^\./ },
        ({ path, resolveDir }) => void found.add(dirname(resolve(resolveDir, path)), 'folder'),
      );
      onLoad({ filter: /./ }, ({ path }) => void found.add(path));
    },
  };
  const bundle = (banner: string) =>
    build({
      entryPoints: [specifier],
      absWorkingDir: folder,
      outfile: join(target.folder, 'pack.js'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      sourcemap: 'external',
      banner: { js: `// ${GENERATED}${banner}` },
      plugins: [plugin],
      metafile: true,
      write: false,
      logLevel: 'silent',
    }).catch((failure) => Promise.reject(packError(failure, folder, importer)));

  let built = await bundle('');
  const imports = Object.values(built.metafile.outputs).flatMap((output) => output.imports);
  if (target.format === 'esm' && imports.some(({ kind }) => kind === 'require-call'))
    built = await bundle(`\n${REQUIRE}`);
  const [map, code] = built.outputFiles.map(({ text }) => text);
  return { code, map: JSON.parse(map) };
}
