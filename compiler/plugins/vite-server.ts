import type { IncomingMessage } from 'node:http';
import { unescape as unescapeUrl } from 'node:querystring';
import { extname, normalize } from 'pathe';
import type { Connect, ViteDevServer } from 'vite';
import type { Dependencies } from '../project/dependencies.js';
import { isInside } from '../project/files.js';
import type { Core } from './core.js';
import type { Page } from './pages.js';
import { logFindings } from './rollup-log.js';
import { Findings } from './templates.js';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
};

/** `/about` may be `about`, `about.html` or `about/index.html`, as on most static hosts. */
function pageAt({ url = '/' }: IncomingMessage, base: string, pages: readonly Page[]): Page | undefined {
  const path = unescapeUrl(url.replace(/[?#].*/s, ''));
  const name = path.slice(path.startsWith(base) ? base.length : 1);
  const names = [name, `${name}.html`, `${name.replace(/[^/]$/, '$&/')}index.html`];
  return names.map((wanted) => pages.find((page) => page.name === wanted)).find(Boolean);
}

/**
 * Reloads what a change affects. Vite would take a watched partial for an import of the template, which a missing
 * file or a folder cannot be, so the dependencies are kept here.
 */
export class DevServer {
  readonly #modules = new Map<string, Dependencies>();
  readonly #pages = new Map<string, Dependencies>();

  constructor(
    readonly server: ViteDevServer,
    readonly core: Core,
  ) {
    server.watcher.on('all', (event, path) => this.#reload(event, normalize(path)));
    if (core.options.pages) server.middlewares.use(this.#servePage);
  }

  watchModule(id: string, { dependencies }: Findings): void {
    this.#modules.set(id, dependencies);
    this.#watch(dependencies);
  }

  #watch({ paths }: Dependencies): void {
    this.server.watcher.add([...paths.keys()].filter((path) => !isInside(path, this.server.config.root)));
  }

  #reload(event: string, path: string): void {
    const { environments, hot } = this.server;
    let reloadsPage = [...this.#pages.values()].some((dependencies) => dependencies.areAffectedBy(event, path));
    for (const [id, dependencies] of this.#modules) {
      if (!dependencies.areAffectedBy(event, path)) continue;
      for (const environment of Object.values(environments)) {
        const module = environment.moduleGraph.getModuleById(id);
        if (!module) continue;
        // A module that has never loaded has no importer running that could accept an update.
        reloadsPage ||= module.isSelfAccepting === undefined;
        if (module.file === path) continue;
        environment.moduleGraph.invalidateModule(module);
        void environment.reloadModule(module);
      }
    }
    if (reloadsPage) hot.send({ type: 'full-reload' });
  }

  readonly #servePage: Connect.NextHandleFunction = async (request, response, next) => {
    const { config, transformIndexHtml } = this.server;
    const findings = new Findings();
    try {
      const isRead = request.method === 'GET' || request.method === 'HEAD';
      const page = isRead && pageAt(request, config.base, this.core.findPages(findings));
      if (!page) return next();
      const text = await this.core.renderPage(page, findings);
      this.#pages.set(page.name, findings.dependencies);
      this.#watch(findings.dependencies);
      logFindings(
        {
          warn: ({ message, frame }) => config.logger.warn(`${message}\n${frame}`),
          error(log) {
            throw Object.assign(new Error(), log);
          },
        },
        findings,
      );
      const type = CONTENT_TYPES[extname(page.name)] ?? 'text/plain';
      const body =
        type === 'text/html' ? await transformIndexHtml(`/${page.name}`, text ?? '', request.originalUrl) : text;
      response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-cache' }).end(body);
    } catch (error) {
      next(error);
    }
  };
}
