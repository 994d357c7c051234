import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';
import { dirname, join } from 'pathe';
import type { Dependencies } from '../../disk/dependencies.js';
import { defineRequire, recordInto } from '../../disk/esbuild.js';
import { isPath, RUNTIME_SPECIFIER } from '../../host/pack-paths.js';
import { GENERATED } from '../../output/folder.js';
import { packError } from '../../project/packs.js';
import type { Module } from './finish.js';
import { installedPackage, isRequirable, type Target } from './target.js';

/** Whether an import names a package that the target's folder has too. */
export const isInstalledFor = (specifier: string, target: Target): boolean =>
  !isPath(specifier) && !target.standsAlone && !!installedPackage(specifier, target.folder);

export const staysExternal = (specifier: string, target: Target): boolean =>
  isBuiltin(specifier) ||
  (isInstalledFor(specifier, target) && (target.format === 'esm' || isRequirable(specifier, target.folder)));

/** The pack in `file` and what it imports, as one ES module for the root of the target. */
export async function bundlePack(file: string, target: Target, found: Dependencies): Promise<Module> {
  const { build } = await import('esbuild');
  const folder = dirname(file);
  const externals: Plugin = {
    name: 'backslash:externals',
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ path }) =>
        RUNTIME_SPECIFIER.test(path) || staysExternal(path, target) ? { external: true } : undefined,
      ),
  };
  const bundle = (banner: string) =>
    build({
      entryPoints: [file],
      absWorkingDir: folder,
      outfile: join(target.folder, 'pack.js'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      conditions: ['module-sync'],
      sourcemap: 'external',
      banner: { js: `// ${GENERATED}${banner}` },
      plugins: [externals, recordInto(found.add)],
      metafile: true,
      write: false,
      logLevel: 'silent',
    }).catch((failure) => Promise.reject(packError(failure, folder, file)));

  let built = await bundle('');
  const imports = Object.values(built.metafile.outputs).flatMap((output) => output.imports);
  if (target.format === 'esm' && imports.some(({ kind }) => kind === 'require-call'))
    built = await bundle(`\n${defineRequire('import.meta.url')}`);
  const [map, code] = built.outputFiles.map(({ text }) => text);
  return { code, map: JSON.parse(map) };
}
