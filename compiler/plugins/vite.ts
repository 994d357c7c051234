import { createVitePlugin, type UnpluginBuildContext } from 'unplugin';
import type { Plugin, Rollup } from 'vite';
import { RUNTIME_ENTRIES, runtimeFile } from '../project/own-package.js';
import { Core, type Report, splitId, templateHooks } from './core.js';
import type { PluginOptions } from './options.js';
import { forRequire } from './require.js';
import { logFindings, type RollupContext, reportToRollup } from './rollup-log.js';
import { pageBuilder } from './vite-pages.js';
import { DevServer } from './vite-server.js';

export type { PluginOptions };

export default function backslash(options: PluginOptions = {}): Plugin[] {
  let core: Core;
  let dev: DevServer | undefined;

  /** Vite checks `server.fs` only for the files that it reads itself. */
  async function coreFor(context: UnpluginBuildContext, id: string): Promise<Core | undefined> {
    const { config } = (context as unknown as Rollup.PluginContext).environment;
    if (!dev || config.consumer === 'server') return core;
    const { isFileLoadingAllowed } = await import('vite');
    return isFileLoadingAllowed(config, splitId(id)[0]) ? core : undefined;
  }

  const report: Report = (unpluginContext, findings, id) => {
    const context = unpluginContext as unknown as RollupContext;
    if (!dev) return reportToRollup(context, findings);
    dev.watchModule(id, findings);
    logFindings(context, findings);
  };

  const vite: Partial<Plugin> = {
    // Vite's scanner does not look into templates, and would reload the page on meeting the runtime later.
    config: () => ({
      resolve: {
        alias: RUNTIME_ENTRIES.map((entry) => ({ find: new RegExp(`^${entry}$`), replacement: runtimeFile(entry) })),
      },
      optimizeDeps: { include: RUNTIME_ENTRIES },
    }),
    configResolved({ root }) {
      core = new Core(options, root);
    },
    configureServer(server) {
      dev = new DevServer(server, core);
    },
  };

  const templates = createVitePlugin(() => ({ ...templateHooks(coreFor, report), vite }))(undefined);
  return [templates, pageBuilder(() => core)].flat();
}

const required: typeof backslash = forRequire(backslash);

export { required as 'module.exports' };
