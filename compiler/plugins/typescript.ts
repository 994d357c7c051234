import { dirname, normalize } from 'pathe';
import type { RawSourceMap } from 'source-map';
import { isTypeScript, relativeSpecifier } from '../host/pack-paths.js';
import { packError } from '../project/packs.js';

/** Packs in TypeScript and the TypeScript that they import, for the tools that cannot read it themselves. */
export class TypeScriptPacks {
  readonly #files = new Set<string>();

  /** Takes note of `file` if it is TypeScript, and gives it back. */
  readonly add = (file: string): string => {
    if (isTypeScript(file)) this.#files.add(normalize(file));
    return file;
  };

  has(file: string): boolean {
    return this.#files.has(normalize(file));
  }

  /** Also spells out relative imports, which TypeScript lets end in `.js` or in nothing. */
  async strip(code: string, file: string): Promise<{ code: string; map: RawSourceMap }> {
    const { build } = await import('esbuild');
    const folder = dirname(file);
    const { outputFiles } = await build({
      entryPoints: [file],
      absWorkingDir: folder,
      outdir: folder,
      bundle: true,
      format: 'esm',
      sourcemap: 'external',
      write: false,
      logLevel: 'silent',
      plugins: [
        {
          name: 'backslash',
          setup: ({ onLoad, onResolve, resolve }) => {
            onLoad({ filter: /./ }, () => ({ contents: code, loader: file.endsWith('x') ? 'tsx' : 'ts' }));
            onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
              if (kind === 'entry-point' || pluginData) return undefined;
              const found = path.startsWith('.') && (await resolve(path, { kind, resolveDir, pluginData: true })).path;
              return { path: found ? relativeSpecifier(folder, this.add(found)) : path, external: true };
            });
          },
        },
      ],
    }).catch((failure) => Promise.reject(packError(failure, folder, file)));
    const [map, stripped] = outputFiles.map(({ text }) => text);
    return { code: stripped, map: { ...JSON.parse(map), sources: [file] } };
  }
}
