import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import { Core, NAME, splitId, templateHooks, typeScriptHooks } from './core.js';
import { Findings } from './findings.js';
import type { PluginOptions } from './options.js';
import { forRequire } from './require.js';
import { type RollupContext, reportToRollup } from './rollup-log.js';
import { runtimeHooks } from './rollup-runtime.js';

export type { PluginOptions };

/** Rollup takes a query for part of the file's name. */
const queryHooks: Partial<Plugin> = {
  async resolveId(specifier, importer, options) {
    const [file, query] = splitId(specifier);
    const found = query && (await this.resolve(file, importer, options));
    return found ? { ...found, id: found.id + query } : undefined;
  },
};

const pageHooks = (core: Core): Partial<Plugin> => ({
  async buildStart() {
    const findings = new Findings();
    const pages = await core.pages.renderAll(findings);
    reportToRollup(this, findings);
    for (const [{ name }, source] of pages) this.emitFile({ type: 'asset', fileName: name, source });
  },
});

export default function backslash(options: PluginOptions = {}): Plugin[] {
  const core = new Core(options, process.cwd());
  const plugins = createRollupPlugin(() => [
    templateHooks(
      () => core,
      (context, findings) => reportToRollup(context as unknown as RollupContext, findings),
    ),
    { name: `${NAME}:query`, rollup: queryHooks },
    { name: `${NAME}:runtime`, rollup: runtimeHooks() },
    { name: `${NAME}:pages`, rollup: pageHooks(core) },
    typeScriptHooks(core),
  ]);
  return [plugins(undefined)].flat();
}

const required: typeof backslash = forRequire(backslash);

export { required as 'module.exports' };
