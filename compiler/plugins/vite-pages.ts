import { existsSync } from 'node:fs';
import { join, normalize } from 'pathe';
import type { Plugin } from 'vite';
import { type Core, NAME } from './core.js';
import { Findings } from './findings.js';
import { reportToRollup } from './rollup-log.js';

/** Builds `pages`. Those in HTML become entries like Vite's own index.html, so their scripts and styles are bundled. */
export function pageBuilder(core: () => Core): Plugin {
  let entries = new Map<string, string>();
  return {
    name: `${NAME}:pages`,
    enforce: 'pre',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    options(options) {
      const isDefault = options.input === join(core().root, 'index.html');
      return core().options.pages && isDefault && !existsSync(options.input as string)
        ? { ...options, input: [] }
        : null;
    },
    async buildStart() {
      const findings = new Findings();
      const pages = await core().pages.renderAll(findings);
      reportToRollup(this, findings);
      entries = new Map();
      for (const [{ name }, source] of pages) {
        if (name.endsWith('.html') && !this.environment.config.build.lib) entries.set(join(core().root, name), source);
        else this.emitFile({ type: 'asset', fileName: name, source });
      }
      for (const id of entries.keys()) this.emitFile({ type: 'chunk', id });
    },
    resolveId: { filter: { id: /\.html$/ }, handler: (id) => (entries.has(normalize(id)) ? normalize(id) : undefined) },
    load: { filter: { id: /\.html$/ }, handler: (id) => entries.get(id) },
  };
}
