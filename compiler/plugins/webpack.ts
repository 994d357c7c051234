import { normalize as nativePath } from 'node:path';
import { createWebpackPlugin } from 'unplugin';
import type { Compilation, Compiler, WebpackPluginInstance } from 'webpack';
import { type Diagnostic, formatDiagnostic } from '../diagnostics/diagnostic.js';
import { shortPath } from '../disk/files.js';
import { RUNTIME_ENTRIES, runtimeFile, VERSION } from '../project/own-package.js';
import { Core, NAME, type Report, splitId, templateHooks, typeScriptHooks } from './core.js';
import { Findings } from './findings.js';
import type { PluginOptions } from './options.js';
import { forRequire } from './require.js';
import { parseImport } from './templates.js';

export type { PluginOptions };

const LOADER_METHODS = {
  file: 'addDependency',
  missing: 'addMissingDependency',
  folder: 'addContextDependency',
} as const;
const COMPILATION_SETS = {
  file: 'fileDependencies',
  missing: 'missingDependencies',
  folder: 'contextDependencies',
} as const;

function errorOf({ webpack }: Compiler, diagnostic: Diagnostic): Compilation['errors'][number] {
  const { file, line, column } = diagnostic;
  const error = new webpack.WebpackError(formatDiagnostic({ ...diagnostic, file: shortPath(file) }));
  return Object.assign(error, { file, loc: { start: { line, column: column - 1 } }, hideStack: true, stack: '' });
}

const report: Report = (context, { dependencies, warnings, errors }, id) => {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== 'webpack' || !native.loaderContext) return;
  const { loaderContext, compiler } = native;
  // No file tells when a function's data or the clock has changed.
  if (parseImport(...splitId(id))?.form === 'render') loaderContext.cacheable(false);
  for (const [path, kind] of dependencies.paths) loaderContext[LOADER_METHODS[kind]](nativePath(path));
  for (const warning of warnings) loaderContext.emitWarning(errorOf(compiler, warning));
  if (errors.length > 0) throw errorOf(compiler, errors[0]);
};

async function emitPages(core: Core, compilation: Compilation): Promise<void> {
  const { compiler } = compilation;
  const findings = new Findings();
  for (const [{ name }, text] of await core.pages.renderAll(findings)) {
    // The mark keeps minimizers away, so that a page is what its template wrote.
    compilation.emitAsset(name, new compiler.webpack.sources.RawSource(text), { minimized: true });
  }
  for (const [path, kind] of findings.dependencies.paths) compilation[COMPILATION_SETS[kind]].add(nativePath(path));
  compilation.warnings.push(...findings.warnings.map((warning) => errorOf(compiler, warning)));
  compilation.errors.push(...findings.errors.map((error) => errorOf(compiler, error)));
}

function configure(core: Core, compiler: Compiler): void {
  const resolve = {
    fallback: Object.fromEntries(RUNTIME_ENTRIES.map((entry) => [`${entry}$`, nativePath(runtimeFile(entry))])),
  };
  compiler.options.module.rules.push({ resolve });
  const { cache } = compiler.options;
  if (cache && cache.type === 'filesystem') {
    const { data, pages, ...settings } = core.options;
    cache.version = [cache.version, NAME, VERSION, JSON.stringify(settings)].join('|');
  }
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () => emitPages(core, compilation));
  });
}

/** A function rather than an arrow, so that `new backslash()` works too, as with other webpack plugins. */
export default function backslash(options: PluginOptions = {}): WebpackPluginInstance {
  return {
    apply(compiler) {
      const core = new Core(options, compiler.context);
      configure(core, compiler);
      createWebpackPlugin(() => [templateHooks(() => core, report), typeScriptHooks(core)])(undefined).apply(compiler);
    },
  };
}

const required: typeof backslash = forRequire(backslash);

export { required as 'module.exports' };
