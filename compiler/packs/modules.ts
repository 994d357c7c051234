import { dirname, relative, resolve } from 'pathe';
import { host } from '#host';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Files } from '../files/files.js';
import { candidatesOf, isPath, isTypeScript } from '../host/pack-paths.js';
import { type Binding, DATA, type Module, moduleOf } from './module.js';

/** Where a chain of names and re-exports ends. */
export interface Origin {
  readonly module: Module;
  readonly binding: Binding;
}

/** A pack's module and those that it takes its exports from. Faults are reported at `span`, the `\use`. */
export class Modules {
  readonly #parsed = new Map<string, Module>();
  readonly #found = new Map<string, Module | undefined>();

  constructor(
    readonly files: Files,
    readonly span: Span,
  ) {}

  fail(path: string, problem: string, hint?: string): never {
    const shown = relative(this.files.folderOf(this.span.source), path);
    throw errorAt('bad-pack', this.span, `${shown} ${problem}`, hint);
  }

  /** The module that an import from `folder` means. */
  find(specifier: string, folder: string): Module | undefined {
    const key = `${folder}\0${specifier}`;
    if (!this.#found.has(key)) this.#found.set(key, this.#search(specifier, folder));
    return this.#found.get(key);
  }

  #search(specifier: string, folder: string): Module | undefined {
    if (specifier.includes('\0')) return undefined;
    const target = isPath(specifier) ? resolve(folder, specifier) : host.resolvePackage(specifier, folder);
    for (const path of target ? candidatesOf(resolve(target)) : []) {
      const module = this.#parsed.get(path) ?? this.#read(path);
      if (module) return module;
    }
    return undefined;
  }

  #read(path: string): Module | undefined {
    const text = this.files.read(path, this.span);
    if (text === undefined) return undefined;
    try {
      const written = path.endsWith('.json') ? 'export default {}' : text;
      const code = isTypeScript(path) ? host.stripTypes(text, path) : written;
      this.#parsed.set(path, moduleOf(path, host.acorn().parse(code, { ecmaVersion: 'latest', sourceType: 'module' })));
    } catch (error) {
      this.fail(
        path,
        `does not parse: ${(error as Error).message}`,
        'A pack is an ES module, in JavaScript or TypeScript.',
      );
    }
    const module = this.#parsed.get(path) as Module;
    if (module.exports.size + module.stars.length === 0 && /\bmodule\.exports\b|\bexports[.[,]/.test(text)) {
      this.fail(path, 'is CommonJS, whose exports cannot be read without running it');
    }
    return module;
  }

  #imported(specifier: string, { path }: Module): Module {
    return (
      this.find(specifier, dirname(path)) ??
      this.fail(path, `takes exports from "${specifier}", which is no file or installed package`)
    );
  }

  /** The names that a module exports, also through `export *`. */
  exportedNames(module: Module): Set<string> {
    const reached = new Set([module]);
    for (const next of reached) for (const star of next.stars) reached.add(this.#imported(star, next));
    return new Set([...reached].flatMap(({ exports }) => [...exports.keys()]));
  }

  /** Undefined for a name that the module does not export, or that leads in a circle. */
  exported(module: Module, name: string, seen = new Set<unknown>()): Origin | undefined {
    const key = `${module.path}\0${name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const own = module.exports.get(name);
    if (own) return this.follow(module, own, seen);
    if (name === 'default') return undefined;
    const origins = module.stars.flatMap((star) => this.exported(this.#imported(star, module), name, seen) ?? []);
    if (origins.some(({ binding }) => binding !== origins[0].binding)) {
      this.fail(module.path, `gets two exports called ${name} from export *`, `Choose one: export { ${name} } from …`);
    }
    return origins[0];
  }

  /** What a name or an import stands for; anything else stands for itself. */
  follow(module: Module, start: Binding, seen = new Set<unknown>()): Origin | undefined {
    let binding = start;
    while (binding.type === 'Identifier' && module.locals.has(binding.name)) {
      if (seen.has(binding)) return undefined;
      seen.add(binding);
      binding = module.locals.get(binding.name) as Binding;
    }
    if (binding.type !== 'Link') return { module, binding };
    const other = this.find(binding.from, dirname(module.path));
    if (!other) return { module, binding };
    // A type that is exported again leaves its name behind in JavaScript.
    return (
      this.exported(other, binding.name, seen) ?? (isTypeScript(other.path) ? { module, binding: DATA } : undefined)
    );
  }
}
