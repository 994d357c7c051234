import { writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { join, relative, resolve } from 'pathe';
import { noticesFor } from '../../compiler/build/licences.js';
import { inPackage, ROOT } from '../../compiler/build/package.js';

/** The editor's sources are typed against the compiler's, but only the built compiler has its generated parts. */
const builtCompiler: Plugin = {
  name: 'built-compiler',
  setup({ onResolve }) {
    onResolve({ filter: /^(\.\.\/)+(compiler|runtime)\// }, ({ importer, path, resolveDir }) =>
      importer.endsWith('.ts') ? { path: inPackage(`lib/${relative(ROOT, resolve(resolveDir, path))}`) } : undefined,
    );
  },
};

/** Bundles into `outdir`, with the licences of the libraries that went in. Entry points are relative to the package. */
export async function bundle(outdir: string, options: BuildOptions): Promise<void> {
  const { metafile } = await build({
    ...options,
    absWorkingDir: ROOT,
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    plugins: [builtCompiler],
  });
  writeFileSync(join(outdir, 'licences.txt'), noticesFor(Object.keys(metafile.inputs).map(inPackage)));
}
