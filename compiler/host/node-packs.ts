import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type { TransformFailure, TransformOptions } from 'esbuild';
import type { Exports } from './host.js';
import { candidatesOf, isPath, isTypeScript } from './pack-paths.js';

/** Loads each library on first use. A bundle in CommonJS has no `import.meta`, and must work until it meets a pack. */
const require = (specifier: string): unknown => createRequire(import.meta.url ?? __filename)(specifier);

export function resolvePackage(specifier: string, folder: string): string | undefined {
  const { moduleResolve } = require('import-meta-resolve') as typeof import('import-meta-resolve');
  try {
    const importer = pathToFileURL(join(resolve(folder), 'importer.js'));
    return fileURLToPath(moduleResolve(specifier, importer, new Set(['node', 'import'])));
  } catch {
    return undefined;
  }
}

function transform(source: string, path: string, options?: TransformOptions): string {
  const { transformSync } = require('esbuild') as typeof import('esbuild');
  const loader = isTypeScript(path) ? (path.endsWith('x') ? 'tsx' : 'ts') : path.endsWith('.json') ? 'json' : 'js';
  try {
    return transformSync(source, { loader, target: 'es2022', logLevel: 'silent', ...options }).code;
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    throw first?.location ? new SyntaxError(`${first.text} (${first.location.line}:${first.location.column})`) : error;
  }
}

export const stripTypes = (source: string, path: string): string => transform(source, path);

// Node never forgets an ES module, so a pack's own files run as CommonJS, in a cache that can.
const AS_COMMONJS: TransformOptions = {
  format: 'cjs',
  define: { 'import.meta': '__importMeta' },
  supported: { 'dynamic-import': false },
  tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
};

interface Loaded {
  readonly source: string;
  readonly module: { exports: Exports };
  /** The files that it imports by path, as they were then. */
  readonly imports: Map<string, Loaded>;
}

const cache = new Map<string, Loaded>();

function isCurrent(path: string, loaded: Loaded): boolean {
  const reached = new Map([[loaded, path]]);
  for (const [next, file] of reached) {
    if (cache.get(file) !== next || !existsSync(file) || readFileSync(file, 'utf8') !== next.source) return false;
    for (const [imported, other] of next.imports) reached.set(other, imported);
  }
  return true;
}

/** Packages load through Node, so that the pack shares them with the application. */
function importPackage(specifier: string, importer: string): unknown {
  const isOurs = /^backslashc(\/|$)/.test(specifier);
  const path = isOurs || isBuiltin(specifier) ? specifier : resolvePackage(specifier, dirname(importer));
  if (!path) throw new Error(`cannot find the package "${specifier}", which ${importer} imports`);
  return require(path);
}

function importFrom(importer: string, loaded: Loaded, specifier: string): unknown {
  const isPrivate = specifier.startsWith('#');
  if (!isPath(specifier) && !isPrivate) return importPackage(specifier, importer);
  const target = isPrivate ? resolvePackage(specifier, dirname(importer)) : resolve(dirname(importer), specifier);
  const path = target && candidatesOf(target).find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (!path) throw new Error(`cannot find the file "${specifier}", which ${importer} imports`);
  if (/\.(cjs|node)$/.test(path)) return require(path);
  const imported = load(path);
  loaded.imports.set(path, imported);
  return imported.module.exports;
}

function load(path: string): Loaded {
  const cached = cache.get(path);
  if (cached && isCurrent(path, cached)) return cached;
  const source = readFileSync(path, 'utf8');
  const code = transform(source, path, AS_COMMONJS).replace(/^#!.*/, '');
  const loaded: Loaded = { source, module: { exports: {} }, imports: new Map() };
  const scope = {
    module: loaded.module,
    exports: loaded.module.exports,
    require: (specifier: string) => importFrom(path, loaded, specifier),
    __importMeta: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
    __filename: path,
    __dirname: dirname(path),
  };
  cache.set(path, loaded);
  try {
    // The inner function lets the module declare these names itself.
    compileFunction(`(function () {${code}\n})()`, Object.keys(scope), { filename: path })(...Object.values(scope));
  } catch (error) {
    cache.delete(path);
    throw error;
  }
  return loaded;
}

/** Runs a pack once, and again when it or a file that it imports by path has changed. */
export const loadPack = (path: string): Exports => load(path).module.exports;
