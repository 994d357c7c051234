import { basename, dirname, extname, isAbsolute, join } from 'pathe';
import { host } from '#host';
import { Dependencies } from '../../disk/dependencies.js';
import { escapeUrl, fileError, realPath } from '../../disk/files.js';
import { RUNTIME_SPECIFIER, relativeSpecifier } from '../../host/pack-paths.js';
import { hashOf, type Output } from '../../output/folder.js';
import { packError } from '../../project/packs.js';
import type { Job } from '../batch.js';
import { aroundPack, finishModule } from './finish.js';
import { type Import, redirectImports } from './imports.js';
import { bundlePack, isInstalledFor, staysExternal } from './pack.js';
import { bundledName, runtimeName, runtimeNeed } from './runtime.js';
import { runsInPlace, type Target } from './target.js';

/** A line that may import something other than the runtime. */
const OTHER_IMPORT = /^import(?!.* from "backslashc\/runtime[/\w-]*";$)/m;

interface Linked {
  readonly code: string;
  readonly needs: string[];
  /** The bundled packs that it imports. */
  readonly packs: Output[];
}

function packFile(specifier: string, { path }: Job): string {
  const file = isAbsolute(specifier) ? specifier : host.resolvePackage(specifier, dirname(path));
  if (!file) throw fileError('unknown-pack', path, `the package "${specifier}" is not installed for this template`);
  return realPath(file);
}

/** Points modules' imports at files that Node can load from the target's folder. */
export class Linker {
  readonly #packs = new Map<string, { output: Promise<Output>; dependencies: Dependencies }>();

  constructor(readonly target: Target) {}

  /** `code` imports packs by their absolute paths or package names, and will be the file `name` of the target. */
  async link(code: string, name: string, job: Job): Promise<Linked> {
    const { target } = this;
    const needs: string[] = [];
    const packs: Output[] = [];
    // Most modules need no change, and parsing one takes a good part of a short run.
    if (!target.bundlesRuntime && !OTHER_IMPORT.test(code)) return { code, needs, packs };
    const linked = await redirectImports(code, async (found) => {
      const { from, bindings } = found;
      if (RUNTIME_SPECIFIER.test(from)) return this.#toRuntime(found, name, needs);
      if (staysExternal(from, target)) return undefined;
      const file = packFile(from, job);
      const staysInPlace = !target.standsAlone && runsInPlace(file);
      if (staysInPlace && target.format === 'esm') return { from: this.#specifier(name, file), bindings };
      const inPlace = staysInPlace ? relativeSpecifier(target.folder, file) : undefined;
      const pack = await this.#bundled(file, job, isInstalledFor(from, target) ? from : inPlace);
      const [packName] = Object.keys(pack.files);
      packs.push(pack);
      needs.push(packName);
      return { from: this.#specifier(name, join(target.folder, packName)), bindings };
    });
    return { code: linked, needs, packs };
  }

  #specifier(importer: string, file: string): string {
    const path = relativeSpecifier(dirname(join(this.target.folder, importer)), file);
    return this.target.format === 'esm' ? escapeUrl(path) : path;
  }

  #toRuntime({ from, bindings }: Import, importer: string, needs: string[]): Import | undefined {
    const { target } = this;
    if (!target.bundlesRuntime) return undefined;
    needs.push(...bindings.map(({ imported }) => runtimeNeed(from, imported)));
    return {
      from: this.#specifier(importer, join(target.folder, runtimeName(target))),
      bindings: bindings.map(({ imported, local }) => ({ imported: bundledName(from, imported), local })),
    };
  }

  async #bundled(file: string, job: Job, original?: string): Promise<Output> {
    let pack = this.#packs.get(file);
    if (!pack) {
      const dependencies = new Dependencies();
      pack = { output: this.#bundle(file, dependencies, original), dependencies };
      this.#packs.set(file, pack);
    }
    try {
      return await pack.output;
    } finally {
      for (const [path, kind] of pack.dependencies.paths) job.dependencies.add(path, kind);
    }
  }

  /** Named by its content, so that a module that keeps its last good output also keeps the pack it was made for. */
  async #bundle(file: string, dependencies: Dependencies, original?: string): Promise<Output> {
    const { target } = this;
    const { code, map } = await bundlePack(file, target, dependencies);
    const stem = basename(file, extname(file)).replace(/[^\w-]/g, '');
    const name = `_backslash-${stem}-${hashOf(code).slice(0, 8)}${target.extension}`;
    const needs: string[] = [];
    const linked = await redirectImports(code, (found) =>
      RUNTIME_SPECIFIER.test(found.from) ? this.#toRuntime(found, name, needs) : undefined,
    );
    try {
      return { files: await finishModule(name, { code: linked, map }, target, aroundPack(original)), needs };
    } catch (failure) {
      throw packError(failure, target.folder, file);
    }
  }
}
