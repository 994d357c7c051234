import { dirname, resolve } from 'pathe';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import { relativeSpecifier } from '../host/pack-paths.js';
import { Findings } from './findings.js';
import type { PluginOptions } from './options.js';
import { Pages } from './pages.js';
import { type Module, parseImport, type TemplateImport, Templates } from './templates.js';
import { TypeScriptPacks } from './typescript.js';

export const NAME = 'backslash';

const TEMPLATE_ID = /\.(?:backslash|bac)(?:\?|$)/i;

/** A template's path and query. Both are empty for another module's id. */
export function splitId(id: string): [file: string, query: string] {
  const [, file = '', query = ''] = /^(.*\.(?:backslash|bac))(\?[^/]*)?$/is.exec(id) ?? [];
  return [file, query];
}

interface Loaded {
  readonly findings: Findings;
  /** Undefined only if `findings` has an error. */
  readonly module?: Module;
}

/** The part of the plugins that is the same for every bundler. */
export class Core {
  readonly packs = new TypeScriptPacks();
  readonly templates: Templates;
  readonly pages: Pages;

  /** Paths in `options` are from `root`. */
  constructor(
    readonly options: PluginOptions,
    readonly root: string,
  ) {
    this.templates = new Templates(options, resolve(root), 'build');
    this.pages = new Pages(options.pages, this.templates, resolve(root));
  }

  /** Undefined if `id` is not a template's. */
  async load(id: string): Promise<Loaded | undefined> {
    const found = parseImport(...splitId(id));
    if (!found) return undefined;
    const findings = new Findings();
    return { findings, module: await this.#moduleOf(found, findings).catch(findings.fail) };
  }

  async #moduleOf({ file, form }: TemplateImport, findings: Findings): Promise<Module> {
    if (form === 'render')
      return { code: `export default ${JSON.stringify(await this.templates.render(file, findings))};\n` };
    return this.templates.module(file, form, findings, (pack) =>
      relativeSpecifier(dirname(file), this.packs.add(pack)),
    );
  }
}

/** Tells a bundler what to watch and what went wrong, in its own terms. It throws if there is an error. */
export type Report = (context: UnpluginBuildContext, findings: Findings, id: string) => void;

/**
 * The unplugin hooks that load templates. `core` is asked on each load, since Vite learns its root after making
 * plugins, and gives undefined for a file that may not be served.
 */
export const templateHooks = (
  core: (context: UnpluginBuildContext, id: string) => Core | Promise<Core | undefined>,
  report: Report,
): UnpluginOptions => ({
  name: NAME,
  enforce: 'pre',
  load: {
    filter: { id: TEMPLATE_ID },
    async handler(id) {
      const loaded = await (await core(this, id))?.load(id);
      if (loaded) report(this, loaded.findings, id);
      return loaded?.module;
    },
  },
});

/** The unplugin hooks for bundlers that do not read TypeScript. They run after any plugin that does. */
export const typeScriptHooks = ({ packs }: Core): UnpluginOptions => ({
  name: `${NAME}:typescript`,
  enforce: 'post',
  transformInclude: (id) => packs.has(id),
  transform(code, id) {
    // Only running this again tells a later build what the pack imports.
    const native = this.getNativeBuildContext?.();
    if (native?.framework === 'webpack') native.loaderContext?.cacheable(false);
    return packs.strip(code, id);
  },
});
