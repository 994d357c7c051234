import { dirname, join, relative, resolve } from 'pathe';
import { BackslashError } from '../../runtime/error.js';
import { safe } from '../../runtime/html/trust.js';
import { formatDiagnostic, toDiagnostic } from '../diagnostics/diagnostic.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import { extensionOf, formatOf } from '../files/format.js';
import { type Renderer, rendererOf } from '../project/render.js';
import type { Settings, TemplateSettings } from '../project/settings.js';
import { inWholeFile, refuseLateFrontMatter } from './eleventy-front-matter.js';
import { Findings, warningPrinter } from './findings.js';
import { forRequire } from './require.js';
import { Templates } from './templates.js';

/** The part of Eleventy's configuration that the plugin uses. Eleventy ships no types for it. */
export interface EleventyConfig {
  readonly directories: { readonly input: string; readonly includes: string; readonly layouts?: string };
  readonly ignores: Set<string>;
  addTemplateFormats(formats: string[]): void;
  addExtension(extensions: string[], engine: object): void;
  addWatchTarget(path: string): void;
  on(event: string, listener: () => void): void;
}

interface Engine {
  addDependencies(file: string, dependencies: string[]): void;
}

interface PageData {
  readonly content?: unknown;
  readonly eleventyComputed?: unknown;
  readonly page?: { readonly url?: unknown; readonly filePathStem?: string };
}

/** The longer ones come first, so that Eleventy takes `about.html.backslash` for the page `about`. */
const EXTENSIONS = ['html.backslash', 'html.bac', 'backslash', 'bac'];

/** Eleventy hands a template language more than pages: each kind of text has settings of its own. */
const KINDS = {
  page: {},
  /** A permalink or computed data. It is escaped where a page writes it. */
  value: { escape: 'none' },
  /** Eleventy learns what computed data reads by rendering it with markers in place of all other data. */
  probe: { escape: 'none', strict: false },
} as const satisfies Record<string, Settings>;

const holds = (value: unknown, text: string): boolean =>
  typeof value === 'object' && value ? Object.values(value).some((part) => holds(part, text)) : value === text;

function kindOf(text: string, { page, eleventyComputed }: PageData): keyof typeof KINDS {
  if (String(page?.url).startsWith('(((11ty(((')) return 'probe';
  return holds(eleventyComputed, text) ? 'value' : 'page';
}

/** Whether a template's name gives a format of its own. All else becomes HTML, Markdown included. */
const namesFormat = (file: string): boolean => TEMPLATE_EXTENSION.test(file) && formatOf(file) !== undefined;

/** `eleventyConfig.addPlugin(backslash, options)` */
export default function backslash(
  config: EleventyConfig,
  options: TemplateSettings & Pick<Settings, 'denyWarnings'> = {},
): void {
  const templates = new Templates(options, process.cwd(), 'build');
  const printWarning = warningPrinter();
  /** Kept for one build, so that no edit to an include or a pack is missed. */
  const renderers = new Map<string, Renderer>();

  function compile(text: string, file: string, kind: keyof typeof KINDS, engine?: Engine): Renderer {
    const findings = new Findings();
    const { input, includes, layouts } = config.directories;
    const settings: Settings = {
      include: [...new Set([includes, layouts ?? includes, input])].map((folder) => resolve(folder)),
      escape: namesFormat(file) ? 'auto' : 'html',
      ...templates.settingsIn(dirname(file), findings),
      ...KINDS[kind],
      output: 'string',
    };
    try {
      refuseLateFrontMatter(text, file);
      const result = templates.compile(file, settings, findings, { text });
      const denied = findings.errors.map((error) => formatDiagnostic(inWholeFile(error, file, text)));
      if (denied.length > 0) throw new Error(denied.join('\n\n'));
      return rendererOf(result, settings);
    } finally {
      for (const warning of kind === 'probe' ? [] : findings.warnings) printWarning(inWholeFile(warning, file, text));
      const paths = [...findings.dependencies.paths.keys()].map((path) => `./${relative(process.cwd(), path)}`);
      engine?.addDependencies(`./${relative(process.cwd(), file)}`, paths);
    }
  }

  function render(text: string, path: string, kind: keyof typeof KINDS, data: PageData, engine?: Engine): string {
    const file = resolve(path);
    const key = [file, kind, text].join('\0');
    try {
      const renderer = renderers.get(key) ?? compile(text, file, kind, engine);
      renderers.set(key, renderer);
      // Eleventy reserves this name for the page that a layout wraps.
      return renderer(typeof data.content === 'string' ? { ...data, content: safe(data.content) } : data);
    } catch (error) {
      if (!(error instanceof BackslashError)) throw error;
      // This tells Eleventy that the page wants another's content, and must be rendered after it.
      if (error.cause instanceof Error && error.cause.name === 'TemplateContentPrematureUseError') throw error.cause;
      throw new Error(formatDiagnostic(inWholeFile(toDiagnostic(error), file, text)), { cause: error.cause });
    }
  }

  function permalink(text: unknown, path: string): unknown {
    if (typeof text === 'string' && text) return (data: PageData) => render(text, path, 'value', data);
    const keepsItsName = text === undefined && namesFormat(path) && extensionOf(path) !== 'html';
    return keepsItsName ? ({ page }: PageData) => page?.filePathStem : text;
  }

  config.on('eleventy.before', () => renderers.clear());
  config.addTemplateFormats(EXTENSIONS);
  config.addExtension(EXTENSIONS, {
    compileOptions: { permalink },
    compile(this: Engine, text: string, path: string) {
      return (data: PageData) => render(text, path, kindOf(text, data), data, this);
    },
  });
  const { input } = config.directories;
  config.ignores.add(join(input, '**/_*.{backslash,bac}'));
  for (const root of [templates.settingsIn(resolve(input), new Findings()).include ?? []].flat()) {
    config.addWatchTarget(`./${relative(process.cwd(), root)}`);
  }
}

const required: typeof backslash = forRequire(backslash);

export { required as 'module.exports' };
