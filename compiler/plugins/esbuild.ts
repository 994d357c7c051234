import { normalize as nativePath } from 'node:path';
import type { BuildOptions, OnLoadResult, OutputFile, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { dirname, join, relative, resolve } from 'pathe';
import { host } from '#host';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { escapeUrl, readSource } from '../disk/files.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import { RUNTIME_SPECIFIER } from '../host/pack-paths.js';
import { hashOf, OutputFolder } from '../output/folder.js';
import { RUNTIME_ENTRIES, runtimeFile } from '../project/own-package.js';
import { withInlineMap } from '../project/source-map.js';
import { Core, NAME } from './core.js';
import { Findings } from './findings.js';
import { type PluginOptions, refuseOption } from './options.js';
import type { Page } from './pages.js';
import { forRequire } from './require.js';

export type { PluginOptions };

function lineText({ file, line }: Diagnostic): string {
  try {
    return readSource(file).lineText(line);
  } catch {
    return '';
  }
}

function messageOf(diagnostic: Diagnostic): PartialMessage {
  const { code, message, hint, file, line, column } = diagnostic;
  const text = lineText(diagnostic);
  // esbuild counts columns in bytes.
  const location = { file, line, column: Buffer.byteLength(text.slice(0, column - 1)), lineText: text };
  return { text: `${code}: ${message}`, location, notes: hint ? [{ text: hint }] : [], detail: diagnostic };
}

const messagesOf = ({ errors, warnings }: Findings) => ({
  errors: errors.map(messageOf),
  warnings: warnings.map(messageOf),
});

/** esbuild watches one level of a folder. */
const foldersUnder = (folder: string): string[] => [
  ...new Set([folder, ...host.listFiles(folder).map((name) => dirname(join(folder, name)))]),
];

function watchedBy({ dependencies }: Findings): Pick<OnLoadResult, 'watchFiles' | 'watchDirs'> {
  const paths = [...dependencies.paths];
  return {
    watchFiles: paths.flatMap(([path, kind]) => (kind === 'folder' ? [] : path)),
    watchDirs: paths.flatMap(([path, kind]) => (kind === 'folder' ? foldersUnder(path) : [])),
  };
}

function loadTemplates(build: PluginBuild, core: Core): void {
  build.onLoad({ filter: TEMPLATE_EXTENSION, namespace: 'file' }, async ({ path, suffix }) => {
    const loaded = await core.load(path + suffix);
    if (!loaded) return undefined;
    const { code, map } = loaded.module ?? {};
    const sources = map?.sources.map((source) => escapeUrl(relative(dirname(path), source))) ?? [];
    const contents = code && map ? withInlineMap(code, { ...map, sources }) : code;
    return { contents, loader: 'js', ...messagesOf(loaded.findings), ...watchedBy(loaded.findings) };
  });
}

/** The user's own resolution comes first, since it may alias the runtime or leave it external. */
function resolveRuntime(build: PluginBuild): void {
  build.onResolve({ filter: RUNTIME_SPECIFIER }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData === NAME || !RUNTIME_ENTRIES.includes(path)) return undefined;
    const { errors } = await build.resolve(path, { kind, resolveDir, pluginData: NAME });
    return errors.length > 0 ? { path: nativePath(runtimeFile(path)), sideEffects: false } : undefined;
  });
}

function outputFile(path: string, text: string): OutputFile {
  return { path: nativePath(path), text, contents: Buffer.from(text), hash: hashOf(text) };
}

const writePages = (path: string, pages: ReadonlyMap<Page, string>, isListed: boolean): Promise<void> =>
  OutputFolder.update(path, (folder) => {
    folder.removeOrphans([...new Set([...pages.keys()].flatMap(({ root }) => root ?? []))]);
    // A template that makes many pages may now make fewer.
    const names = new Set([...pages.keys()].map(({ name }) => name));
    const templates = new Set([...pages.keys()].map((page) => relative(path, page.path)));
    for (const [name, { source = '' }] of folder.entries) {
      if (isListed && templates.has(source) && !names.has(name)) folder.remove(name);
    }
    for (const [page, text] of pages) folder.add({ source: page.path, files: { [page.name]: text } });
  });

function emitPages(build: PluginBuild, core: Core, { outdir, outfile }: BuildOptions): void {
  const folder = resolve(
    core.root,
    outdir ?? dirname(outfile ?? refuseOption('"pages" needs esbuild\'s outdir or outfile')),
  );
  let findings = new Findings();
  let pages = new Map<Page, string>();
  let isWatched = false;
  build.onStart(async () => {
    findings = new Findings();
    isWatched = false;
    pages = await core.pages.renderAll(findings);
    return messagesOf(findings);
  });
  // Only loading can name files to watch and still leave the module to others.
  build.onLoad({ filter: /./ }, () => {
    if (isWatched) return undefined;
    isWatched = true;
    return watchedBy(findings);
  });
  build.onEnd(async ({ errors, outputFiles }) => {
    const writing = new Findings();
    if (outputFiles) outputFiles.push(...[...pages].map(([{ name }, text]) => outputFile(join(folder, name), text)));
    else if (errors.length === 0)
      await writePages(folder, pages, typeof core.options.pages === 'function').catch(writing.fail);
    return messagesOf(writing);
  });
}

/** It uses esbuild's own hooks: unplugin's can neither watch a folder nor show the line of an error. */
export default function backslash(options: PluginOptions = {}): Plugin {
  return {
    name: NAME,
    setup(build) {
      const core = new Core(options, build.initialOptions.absWorkingDir ?? process.cwd());
      if (options.pages) emitPages(build, core, build.initialOptions);
      loadTemplates(build, core);
      resolveRuntime(build);
    },
  };
}

const required: typeof backslash = forRequire(backslash);

export { required as 'module.exports' };
