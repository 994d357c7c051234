import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type { TransformFailure, TransformOptions } from 'esbuild';
import type { Exports } from './host.js';
import { asImported, required, resolvePackage } from './node-imports.js';
import { RUNTIME } from './on-demand.js';
import { candidatesOf, isPath, isTypeScript, RUNTIME_SPECIFIER } from './pack-paths.js';

function transform(source: string, path: string, options?: TransformOptions): string {
  const { transformSync } = required('esbuild') as typeof import('esbuild');
  const loader = isTypeScript(path) ? (path.endsWith('x') ? 'tsx' : 'ts') : path.endsWith('.json') ? 'json' : 'js';
  try {
    return transformSync(source, { loader, target: 'es2022', logLevel: 'silent', ...options }).code;
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    throw first?.location ? new SyntaxError(`${first.text} (${first.location.line}:${first.location.column})`) : error;
  }
}

export const stripTypes = (source: string, path: string, { withMap = false } = {}): string =>
  transform(source, path, withMap ? { sourcemap: 'inline', sourcefile: pathToFileURL(path).href } : {});

// Node never forgets an ES module, so a pack's own files run as CommonJS, in a cache that can.
const AS_COMMONJS: TransformOptions = {
  format: 'cjs',
  define: { 'import.meta': '__importMeta' },
  supported: { 'dynamic-import': false },
  tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
};

interface Loaded {
  readonly source: string;
  readonly isCommonJs: boolean;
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
  // The runtime is that of the compiler at work, which in the command is a copy of its own.
  const part = specifier.replace(RUNTIME_SPECIFIER, '');
  if (RUNTIME_SPECIFIER.test(specifier) && Object.hasOwn(RUNTIME, part)) return RUNTIME[part]();
  const isOurs = /^backslashc(\/|$)/.test(specifier);
  const path = isOurs || isBuiltin(specifier) ? specifier : resolvePackage(specifier, dirname(importer));
  if (!path) throw new Error(`cannot find the package "${specifier}", which ${importer} imports`);
  return asImported(required(path));
}

function importFrom(importer: string, loaded: Loaded, specifier: string): unknown {
  const isPrivate = specifier.startsWith('#');
  if (!isPath(specifier) && !isPrivate) {
    return loaded.isCommonJs ? createRequire(importer)(specifier) : importPackage(specifier, importer);
  }
  const target = isPrivate ? resolvePackage(specifier, dirname(importer)) : resolve(dirname(importer), specifier);
  const path = target && candidatesOf(target).find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (!path) throw new Error(`cannot find the file "${specifier}", which ${importer} imports`);
  const asSeen = loaded.isCommonJs ? (exports: unknown) => exports : asImported;
  if (/\.(cjs|node)$/.test(path)) return asSeen(required(path));
  const imported = load(path);
  loaded.imports.set(path, imported);
  return imported.isCommonJs ? asSeen(imported.module.exports) : imported.module.exports;
}

/** As Node tells where no package.json says: by whether it parses as CommonJS. */
function isCommonJs(source: string, path: string): boolean {
  try {
    return path.endsWith('.js') && Boolean(compileFunction(source.replace(/^#!.*/, '')));
  } catch {
    return false;
  }
}

function load(path: string): Loaded {
  const cached = cache.get(path);
  if (cached && isCurrent(path, cached)) return cached;
  const source = readFileSync(path, 'utf8');
  const code = transform(source, path, AS_COMMONJS).replace(/^#!.*/, '');
  const loaded: Loaded = { source, isCommonJs: isCommonJs(source, path), module: { exports: {} }, imports: new Map() };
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
