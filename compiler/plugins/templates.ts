import { dirname, resolve } from 'pathe';
import type { RawSourceMap } from 'source-map';
import { readData } from '../data-files/index.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import { compile, compileFile } from '../index.js';
import { noteOnce } from '../lint/modern-note.js';
import { type CompileOptions, type CompileResult, OUTPUTS } from '../options.js';
import { addPackImports } from '../project/packs.js';
import { type Renderer, rendererOf } from '../project/render.js';
import { checkSettings, compileOptionsOf, findSettings, type Settings } from '../project/settings.js';
import { mapOf } from '../project/source-map.js';
import type { Findings } from './findings.js';
import { type PluginOptions, refuseOption } from './options.js';

export interface TemplateImport {
  readonly file: string;
  /** What the query asks for. Without one, the settings choose the output. */
  readonly form?: CompileOptions['output'] | 'render';
}

/** JavaScript, and a map whose sources are absolute paths. */
export interface Module {
  readonly code: string;
  readonly map?: RawSourceMap;
}

/** Undefined for other modules, and for a bundler's own ways to import a file. */
export function parseImport(file: string, query: string): TemplateImport | undefined {
  const flags = new URLSearchParams(query);
  if (!TEMPLATE_EXTENSION.test(file) || file.startsWith('\0') || flags.has('raw') || flags.has('url')) return undefined;
  return { file: resolve(file), form: (['render', ...OUTPUTS] as const).find((form) => flags.has(form)) };
}

/** A project's templates under one plugin's options, whatever tool asks for them. */
export class Templates {
  readonly #overrides: Settings;
  readonly #data: Exclude<PluginOptions['data'], string>;
  readonly #noteOnce = noteOnce();
  /** One piece of work reads each list of data files once. */
  readonly #read = new WeakMap<Findings, Map<string, Promise<object>>>();

  /** Paths in `options` are from `root`. Only a build heeds `denyWarnings`: a warning must not stop a running server. */
  constructor(
    { data, pages, ...settings }: PluginOptions,
    root: string,
    readonly purpose: 'build' | 'run',
  ) {
    const namesFiles = typeof data === 'string' || Array.isArray(data);
    this.#overrides = checkSettings(namesFiles ? { ...settings, data } : settings, root, refuseOption);
    this.#data = namesFiles ? undefined : data;
  }

  /** The settings of the templates in `folder`. */
  settingsIn(folder: string, { dependencies }: Findings): Settings {
    return { ...findSettings(folder, dependencies.add), ...this.#overrides };
  }

  #judged(warning: Diagnostic, { denyWarnings }: Settings): Diagnostic {
    return denyWarnings && this.purpose === 'build' ? { ...warning, severity: 'error' } : warning;
  }

  /** `text` stands in for the file's own. */
  compile(
    file: string,
    settings: Settings,
    findings: Findings,
    { text, packSpecifier }: Pick<CompileOptions, 'packSpecifier'> & { text?: string } = {},
  ): CompileResult {
    findings.dependencies.add(file);
    const options = { ...compileOptionsOf(settings), packSpecifier, onDependency: findings.dependencies.add };
    const result = text === undefined ? compileFile(file, options) : compile(text, { ...options, filename: file });
    for (const warning of result.warnings) findings.add(this.#judged(this.#noteOnce(warning), settings));
    return result;
  }

  /** The module whose default export is the template's function. */
  module(
    file: string,
    output: CompileOptions['output'],
    findings: Findings,
    packSpecifier: CompileOptions['packSpecifier'],
  ): Required<Module> {
    const settings = { ...this.settingsIn(dirname(file), findings), ...(output && { output }) };
    const result = this.compile(file, settings, findings, { packSpecifier });
    return { code: result.code, map: mapOf(result, (path) => path) };
  }

  /** `root` is the include root unless one is set. */
  async renderer(file: string, findings: Findings, root?: string): Promise<Renderer> {
    const settings = { include: root, ...this.settingsIn(dirname(file), findings), output: 'string' } as const;
    const result = this.compile(file, settings, findings);
    await addPackImports(result, findings.dependencies);
    return rendererOf(result, settings);
  }

  /** The data that is the same for all templates in `folder`. */
  async dataIn(folder: string, findings: Findings): Promise<object> {
    if (this.#data) return typeof this.#data === 'function' ? {} : this.#data;
    const settings = this.settingsIn(folder, findings);
    const key = JSON.stringify([settings.data, settings.dataFormat, settings.dataEncoding, settings.dataDecimal]);
    const read = this.#read.get(findings) ?? new Map<string, Promise<object>>();
    const options = {
      ...settings,
      onDependency: findings.dependencies.add,
      onWarning: (warning: Diagnostic) => findings.add(this.#judged(warning, settings)),
    };
    const data = read.get(key) ?? readData(settings.data ?? [], options);
    this.#read.set(findings, read.set(key, data));
    return data;
  }

  async dataOf(file: string, findings: Findings): Promise<object> {
    return typeof this.#data === 'function' ? this.#data(file) : this.dataIn(dirname(file), findings);
  }

  /** What `?render` gives. */
  async render(file: string, findings: Findings): Promise<string> {
    const render = await this.renderer(file, findings);
    return render(await this.dataOf(file, findings));
  }
}
