import { dirname, resolve } from 'pathe';
import { formatOf } from '../files/format.js';
import { isInside } from '../files/paths.js';
import { type Renderer, rendererOf } from '../project/render.js';
import type { TemplateSettings } from '../project/settings.js';
import { Findings, warningPrinter } from './findings.js';
import { forRequire } from './require.js';
import { Templates } from './templates.js';

type Callback = (error: unknown, html?: string) => void;

export type Engine = (path: string, locals: object, callback: Callback) => void;

/** Express calls an engine as a method of its view, whose `root` is the `views` setting. */
interface View {
  readonly root?: string | string[];
}

/**
 * Express mixes its settings into the data, where a key of the same name replaces them. They are known by the class
 * of the view among them, which no request's data can hold.
 */
function appSettings(
  view: View | undefined,
  { settings }: Record<string, unknown>,
): Record<string, unknown> | undefined {
  const claimed = settings as Record<string, unknown> | undefined;
  return view && claimed?.view === view.constructor ? claimed : undefined;
}

/** Express adds its `cache` setting last, after `_locals`, unless the data has that key. */
const endsWithCacheSetting = (locals: Record<string, unknown>): boolean =>
  typeof locals.cache === 'boolean' && Object.keys(locals).at(-1) === 'cache';

function createEngine(options: TemplateSettings): Engine {
  const templates = new Templates(options, process.cwd(), 'run');
  /** By an app's settings and then by path, since apps may share an engine. */
  const caches = new WeakMap<object, Map<string, Renderer>>();
  /** Until the settings have been seen: Express keeps a view for as long as its own cache is on. */
  const byView = new WeakMap<View, Renderer>();
  const printWarning = warningPrinter();
  let lastSettings: Record<string, unknown> | undefined;

  function compile(path: string, view: View | undefined): Renderer {
    const file = resolve(path);
    const findings = new Findings();
    const folders = [view?.root ?? []].flat().map((folder) => resolve(folder));
    const settings = {
      include: folders.some((folder) => isInside(file, folder)) ? folders : undefined,
      // Express sends a view as HTML even when it holds no tag.
      escape: formatOf(file) ? 'auto' : 'html',
      ...templates.settingsIn(dirname(file), findings),
      output: 'string',
    } as const;
    const result = templates.compile(file, settings, findings);
    for (const warning of findings.warnings) printWarning(warning);
    return rendererOf(result, settings);
  }

  function rendererAt(path: string, view: View | undefined): Renderer {
    if (!lastSettings) {
      const renderer = (view && byView.get(view)) ?? compile(path, view);
      if (view) byView.set(view, renderer);
      return renderer;
    }
    if (!lastSettings['view cache']) return compile(path, view);
    const cache = caches.get(lastSettings) ?? new Map<string, Renderer>();
    const renderer = cache.get(path) ?? compile(path, view);
    caches.set(lastSettings, cache.set(path, renderer));
    return renderer;
  }

  function render(path: string, view: View | undefined, locals: Record<string, unknown>): string {
    const { _locals, ...data } = locals;
    if (view && endsWithCacheSetting(locals)) delete data.cache;
    const settings = appSettings(view, data);
    if (settings) {
      lastSettings = settings;
      delete data.settings;
    }
    return rendererAt(path, view)(data);
  }

  return function (this: View | undefined, path, locals, callback) {
    let html: string;
    try {
      html = render(path, this, locals as Record<string, unknown>);
    } catch (error) {
      return callback(error);
    }
    callback(null, html);
  };
}

const plainEngine = /* @__PURE__ */ createEngine({});

/** `app.engine('backslash', backslash(options))`. Without options it is also an engine itself. */
export default function backslash(options?: TemplateSettings): Engine;
export default function backslash(...args: Parameters<Engine>): void;
export default function backslash(this: View, ...args: [TemplateSettings?] | Parameters<Engine>): unknown {
  if (typeof args[0] !== 'string') return createEngine(args[0] ?? {});
  return plainEngine.apply(this, args as Parameters<Engine>);
}

const required: typeof backslash = forRequire(backslash);

export { required as 'module.exports' };
