import { readFileSync } from 'node:fs';
import { isBuiltin, SourceMap } from 'node:module';
import { pathToFileURL } from 'node:url';
import { build, type Loader, type Plugin, type TransformFailure, transform } from 'esbuild';
import { dirname, extname, resolve } from 'pathe';
import { host } from '#host';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { OnDependency } from '../disk/dependencies.js';
import { buildError, defineRequire, recordInto } from '../disk/esbuild.js';
import { attempt, fileError, readSource } from '../disk/files.js';
import { isPath } from '../host/pack-paths.js';

/** The script's name in stack traces, in place of a URL that holds all of its code. */
const SCRIPT_NAME = 'backslash-data';
const HINT = 'A script gives its data as the default export: an object, a list, a promise, or a function for one.';

/** Packages load through Node, which cannot find them from a module that has no folder. */
const packages: Plugin = {
  name: 'backslash:packages',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[^.#]/ }, ({ path, resolveDir, kind }) => {
      if (isPath(path)) return undefined;
      if (isBuiltin(path) || kind === 'require-call') return { external: true };
      const file = host.resolvePackage(path, resolveDir);
      return file ? { path: pathToFileURL(file).href, external: true } : undefined;
    }),
};

/** Each file keeps its own place, since data scripts often read the files beside them. */
const places: Plugin = {
  name: 'backslash:places',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.[cm]?[jt]s$/i }, async ({ path }) => {
      const [url, file, folder] = [pathToFileURL(path).href, path, dirname(path)].map((text) => JSON.stringify(text));
      const define = {
        'import.meta.url': url,
        'import.meta.filename': file,
        'import.meta.dirname': folder,
        __filename: file,
        __dirname: folder,
      };
      const loader = extname(path).slice(-2).toLowerCase() as Loader;
      const { text } = readSource(path);
      return transform(text, { loader, define, sourcefile: path, sourcemap: 'inline' }).then(
        ({ code }) => ({ contents: code }),
        ({ errors }: TransformFailure) => ({ errors }),
      );
    }),
};

/** The script with the files that it imports, as one module. Node itself reads no TypeScript and never rereads a file. */
async function bundle(path: string, onDependency?: OnDependency): Promise<{ code: string; map: string }> {
  const folder = dirname(path);
  const { outputFiles } = await build({
    entryPoints: [path],
    absWorkingDir: folder,
    outfile: 'data.js',
    bundle: true,
    format: 'esm',
    platform: 'node',
    sourcemap: 'external',
    banner: { js: defineRequire(JSON.stringify(path)) },
    plugins: [packages, recordInto(onDependency), places],
    write: false,
    logLevel: 'silent',
  }).catch((failure) => Promise.reject(buildError('bad-data', failure, folder, path, HINT)));
  const [map, code] = outputFiles.map(({ text }) => text);
  return { code, map };
}

/** What a script threw, at the innermost place that is in its own files. */
function thrownError(thrown: unknown, path: string, map: string): Error {
  const { stack = '', message = String(thrown) } = (thrown ?? {}) as Partial<Error>;
  const reason = `the data script failed: ${message}`;
  // Tools that format stacks themselves, as Vite does, show the URL all the same.
  const [, line, column] = new RegExp(`(?:${SCRIPT_NAME}|;base64,[\\w+/=]+):(\\d+):(\\d+)`).exec(stack) ?? [];
  const entry = line && new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!entry || !('originalSource' in entry)) return fileError('bad-data', path, reason, HINT);
  const source = readSource(resolve(dirname(path), decodeURIComponent(entry.originalSource)));
  const start = source.lineStarts[entry.originalLine] + entry.originalColumn;
  return errorAt('bad-data', { source, start, end: start + 1 }, reason, 'Check that the script runs by itself.');
}

const isGenerator = (value: unknown): value is AsyncIterable<unknown> =>
  /Generator\]$/.test(Object.prototype.toString.call(value));

/** A generator can be read only once, and many pages may need it. */
async function collect(generator: AsyncIterable<unknown>): Promise<unknown[]> {
  const elements: unknown[] = [];
  for await (const element of generator) elements.push(element);
  return elements;
}

/** The default export of a JavaScript or TypeScript file. A function is called, and a promise awaited. */
export async function runScript(path: string, onDependency?: OnDependency): Promise<unknown> {
  attempt('read', path, () => readFileSync(path));
  const { code, map } = await bundle(path, onDependency);
  // The comment makes the module new to Node, so that it runs again after a change to what it reads.
  const text = `${code}// ${performance.now()}\n//# sourceURL=${SCRIPT_NAME}`;
  let value: unknown;
  try {
    const { default: exported } = await import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);
    value = await (typeof exported === 'function' ? exported() : exported);
    if (isGenerator(value)) value = await collect(value);
  } catch (cause) {
    throw Object.assign(thrownError(cause, path, map), { cause });
  }
  if (value === undefined) throw fileError('bad-data', path, 'this script gives no data as its default export', HINT);
  return value;
}
