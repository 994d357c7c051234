import type { IncomingMessage } from 'node:http';
import { unescape as unescapeUrl } from 'node:querystring';
import { extname, normalize } from 'pathe';
import type { Connect, ViteDevServer } from 'vite';
import type { Dependencies } from '../disk/dependencies.js';
import { isInside } from '../files/paths.js';
import type { Core } from './core.js';
import { Findings } from './findings.js';
import type { Page } from './pages.js';
import { logFindings } from './rollup-log.js';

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
  /** By the name of each page that was served; the empty name stands for their list. */
  readonly #pages = new Map<string, Dependencies>();
  #listed: Page[] | undefined;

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
    if (!reloadsPage) return;
    this.#listed = undefined;
    hot.send({ type: 'full-reload' });
  }

  /** A page's scripts and pictures must not each call a `pages` function, which may be slow: only opening a page does. */
  async #list(request: IncomingMessage, findings: Findings): Promise<Page[]> {
    const opensPage = request.headers.accept?.includes('text/html');
    if (this.#listed && !opensPage && typeof this.core.options.pages === 'function') return this.#listed;
    this.#listed = await this.core.pages.find(findings);
    this.#watchPage('', findings);
    if (opensPage && this.#listed.length === 0 && typeof this.core.options.pages === 'function') this.#log(findings);
    return this.#listed;
  }

  #watchPage(name: string, { dependencies }: Findings): void {
    this.#pages.set(name, dependencies);
    this.#watch(dependencies);
  }

  /** It throws an error in the form that Vite's overlay shows. */
  #log(findings: Findings): void {
    logFindings(
      {
        warn: ({ message, frame }) => this.server.config.logger.warn(`${message}\n${frame}`),
        error(log) {
          throw Object.assign(new Error(), log);
        },
      },
      findings,
    );
  }

  readonly #servePage: Connect.NextHandleFunction = async (request, response, next) => {
    const { config, transformIndexHtml } = this.server;
    const findings = new Findings();
    try {
      const isRead = request.method === 'GET' || request.method === 'HEAD';
      const page = isRead && pageAt(request, config.base, await this.#list(request, findings));
      if (!page) return next();
      const text = (await this.core.pages.render([page], findings)).get(page);
      this.#watchPage(page.name, findings);
      this.#log(findings);
      const type = CONTENT_TYPES[extname(page.name)] ?? 'text/plain';
      const body =
        type === 'text/html' ? await transformIndexHtml(`/${page.name}`, text ?? '', request.originalUrl) : text;
      response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-cache' }).end(body);
    } catch (error) {
      next(error);
    }
  };
}
