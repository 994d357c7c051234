import { dirname, resolve } from 'pathe';
import type { RawSourceMap } from 'source-map';
import { BackslashError } from '../../runtime/error.js';
import { type Diagnostic, toDiagnostic } from '../diagnostics/diagnostic.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import { compileFile } from '../index.js';
import type { CompileOptions, CompileResult } from '../options.js';
import { readData } from '../project/data/index.js';
import { Dependencies } from '../project/dependencies.js';
import { fileError } from '../project/files.js';
import { addPackImports } from '../project/packs.js';
import { rendererOf } from '../project/render.js';
import { checkSettings, compileOptionsOf, findSettings, type Settings } from '../project/settings/index.js';
import { mapOf } from '../project/source-map.js';
import type { PluginOptions } from './options.js';

/** What a piece of work found on its way, also if it then failed. */
export class Findings {
  readonly dependencies = new Dependencies();
  readonly diagnostics: Diagnostic[] = [];

  get errors(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === 'error');
  }

  get warnings(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === 'warning');
  }

  /** Anything but a `BackslashError`, such as the failure of a `data` function, is thrown on. */
  readonly fail = (error: unknown): undefined => {
    if (!(error instanceof BackslashError)) throw error;
    this.diagnostics.push(toDiagnostic(error));
  };
}

interface TemplateImport {
  readonly file: string;
  readonly form: 'function' | 'bytes' | 'render';
}

/** Undefined for other modules, and for a bundler's own ways to import a file. */
export function parseImport(file: string, query: string): TemplateImport | undefined {
  const flags = new URLSearchParams(query);
  if (!TEMPLATE_EXTENSION.test(file) || file.startsWith('\0') || flags.has('raw') || flags.has('url')) return undefined;
  return { file: resolve(file), form: flags.has('render') ? 'render' : flags.has('bytes') ? 'bytes' : 'function' };
}

export function refuseOption(fault: string): never {
  throw fileError('bad-settings', 'options', fault);
}

/** A project's templates under one plugin's options, whatever tool asks for them. */
export class Templates {
  readonly #overrides: Settings;
  readonly #data: PluginOptions['data'];

  /** Paths in `options` are from `root`. */
  constructor({ data, pages, ...settings }: PluginOptions, root: string) {
    const namesFiles = typeof data === 'string' || Array.isArray(data);
    this.#overrides = checkSettings(namesFiles ? { ...settings, data } : settings, root, refuseOption);
    this.#data = namesFiles ? undefined : data;
  }

  /** The JavaScript for an import. The sources of its map are absolute paths. */
  async module(
    { file, form }: TemplateImport,
    findings: Findings,
    packSpecifier?: CompileOptions['packSpecifier'],
  ): Promise<{ code: string; map?: RawSourceMap }> {
    if (form === 'render') return { code: `export default ${JSON.stringify(await this.render(file, findings))};\n` };
    const settings = this.settingsOf(file, findings);
    const output = form === 'bytes' ? form : settings.output;
    const result = this.compile(file, { ...settings, output }, findings, packSpecifier);
    return { code: result.code, map: mapOf(result, (path) => path) };
  }

  /** `root` is the include root unless one is set. */
  async render(file: string, findings: Findings, root?: string): Promise<string> {
    const settings = { include: root, ...this.settingsOf(file, findings), output: 'string' } as const;
    const result = this.compile(file, settings, findings);
    await addPackImports(result, findings.dependencies);
    const render = rendererOf(result, settings);
    if (this.#data) return render(typeof this.#data === 'function' ? await this.#data(file) : this.#data);
    return render(await readData(settings.data ?? [], { onDependency: findings.dependencies.add }));
  }

  settingsOf(file: string, { dependencies }: Findings): Settings {
    return { ...findSettings(dirname(file), dependencies.add), ...this.#overrides };
  }

  compile(
    file: string,
    settings: Settings,
    { dependencies, diagnostics }: Findings,
    packSpecifier?: CompileOptions['packSpecifier'],
  ): CompileResult {
    dependencies.add(file);
    const result = compileFile(file, { ...compileOptionsOf(settings), packSpecifier, onDependency: dependencies.add });
    diagnostics.push(...result.warnings);
    return result;
  }
}
