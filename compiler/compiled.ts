import { isAbsolute } from 'pathe';
import type { PackFunction, RuntimeFunction } from './commands/signature.js';
import type { Compilation } from './compilation.js';
import { guarded } from './diagnostics/guard.js';
import type { Emitted } from './emit/module.js';
import { type Printed, printModule } from './emit/print.js';
import { relativeSpecifier } from './host/pack-paths.js';
import { instantiate } from './load.js';
import type { CompileResult } from './options.js';
import type { Tree } from './syntax/tree.js';
import { describeData } from './types/index.js';

function specifierOf({ files, options }: Compilation, from: RuntimeFunction | PackFunction): string {
  if ('module' in from) return `backslashc/runtime${from.module && `/${from.module}`}`;
  if (!isAbsolute(from.specifier)) return from.specifier;
  return options.packSpecifier?.(from.specifier) ?? relativeSpecifier(files.folderOf(files.main), from.specifier);
}

/** The result of `compile`. Most callers never read the map or the types, so those are worked out on first use. */
export class Compiled implements CompileResult {
  /** Properties of each result, so that it can be spread and serialised. */
  static readonly #LAZY: PropertyDescriptorMap = {
    map: {
      enumerable: true,
      get(this: Compiled) {
        this.#map ??= this.#printed.map(this.sources);
        return this.#map;
      },
    },
    types: {
      enumerable: true,
      get(this: Compiled) {
        return this.#described().types;
      },
    },
    variables: {
      enumerable: true,
      get(this: Compiled) {
        return this.#described().variables;
      },
    },
  };

  readonly code: string;
  declare readonly map: CompileResult['map'];
  declare readonly types: string;
  declare readonly variables: string[];
  readonly warnings: CompileResult['warnings'];
  readonly dependencies: string[];
  readonly sources: CompileResult['sources'];
  readonly #compilation: Compilation;
  readonly #tree: Tree;
  readonly #emitted: Emitted;
  readonly #printed: Printed;
  #map: CompileResult['map'] | undefined;
  #data: ReturnType<typeof describeData> | undefined;

  constructor(compilation: Compilation, tree: Tree, emitted: Emitted) {
    this.#compilation = compilation;
    this.#tree = tree;
    this.#emitted = emitted;
    this.#printed = printModule(emitted, (from) => specifierOf(compilation, from));
    this.code = this.#printed.code;
    this.warnings = compilation.warnings;
    this.dependencies = [...compilation.files.dependencies];
    this.sources = compilation.files.sources;
    Object.defineProperties(this, Compiled.#LAZY);
  }

  #described(): ReturnType<typeof describeData> {
    const { files, options } = this.#compilation;
    this.#data ??= guarded(files.main, () => describeData(this.#tree, options));
    return this.#data;
  }

  load(): unknown {
    return guarded(this.#compilation.files.main, () => instantiate(this.#emitted, this.#compilation));
  }
}
