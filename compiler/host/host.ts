import type { SourceMapWriter } from './source-map.js';

export type Exports = Record<string, unknown>;

/** What the compiler needs of the machine. `#host` gives Node's, or one that runs anywhere. */
export interface Host {
  /** Undefined where there is no such file. */
  readFile(path: string): Uint8Array | undefined;
  /** Every file under a folder, relative to it. */
  listFiles(folder: string): string[];
  /** The path without symbolic links. */
  realPath(path: string): string;
  /** `module` is a subpath of `backslashc/runtime`. */
  runtime(module: string): Exports;
  /** The file of an installed package, as an import from `folder` would find it. */
  resolvePackage(specifier: string, folder: string): string | undefined;
  /** TypeScript to JavaScript, which may end in a source map. */
  stripTypes(source: string, path: string, options?: { withMap: boolean }): string;
  /** Runs a pack's module. */
  loadPack(path: string): Exports;
  /** Each library is loaded on first use. */
  acorn(): typeof import('acorn');
  yaml(): typeof import('yaml');
  newSourceMap(): SourceMapWriter;
}
