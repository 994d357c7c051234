import { isAbsolute, normalize, resolve } from 'pathe';
import { BackslashError } from '../../runtime/error.js';
import { merge } from '../data/values.js';
import { toDiagnostic } from '../diagnostics/diagnostic.js';
import { isFolder } from '../disk/folders.js';
import { findTemplates, type TemplateFile, withoutClashes } from '../project/templates.js';
import type { Findings } from './findings.js';
import { type PageRequest, type PluginOptions, refuseOption } from './options.js';
import type { Templates } from './templates.js';

/** A page that is named one by one has its own folder as the default include root. */
export type Page = Omit<TemplateFile, 'root'> & { readonly root?: string; readonly data?: object };

/** It takes one page's own data. */
type PageRenderer = (data: object | undefined) => string;

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** A path may be made of data, so it must not leave the output. Written as an address, `/about/` is its index. */
function outputName(path: string): string {
  const name = normalize(path.replace(/^\/+/, '').replace(/(?<=^|\/)$/, 'index.html'));
  if (isAbsolute(name) || /^\.\.?(\/|$)|\0/.test(name)) refuseOption(`the page "${path}" is outside the output folder`);
  return name;
}

function requestedPage(request: PageRequest | undefined, root: string, number: number): Page {
  const { template, path, data } = request ?? {};
  if (!isText(template) || !isText(path))
    refuseOption(`page ${number} of "pages" needs a template and a path, as texts`);
  if (data !== undefined && (typeof data !== 'object' || !data || Array.isArray(data))) {
    refuseOption(`the data of the page "${path}" must be an object`);
  }
  return { name: outputName(path), path: resolve(root, template), data };
}

/** Finds and renders what a plugin's `pages` option names. */
export class Pages {
  constructor(
    readonly option: PluginOptions['pages'],
    readonly templates: Templates,
    readonly root: string,
  ) {}

  async find(findings: Findings): Promise<Page[]> {
    const { option, root } = this;
    if (!option) return [];
    if (typeof option === 'function') return (await this.#ask(option, findings).catch(findings.fail)) ?? [];
    if (typeof option === 'object' && !Array.isArray(option)) {
      return Object.entries(option).map(([name, path]) => ({ name, path: resolve(root, path) }));
    }
    const inputs = [option].flat().map((path) => resolve(root, path));
    for (const folder of inputs.filter(isFolder)) findings.dependencies.add(folder, 'folder');
    return inputs.length > 0 ? withoutClashes(findTemplates(inputs, findings.fail), findings.fail) : [];
  }

  async #ask(list: (data: object) => unknown, findings: Findings): Promise<Page[]> {
    const requests = Object(await list(await this.templates.dataIn(this.root, findings)));
    if (!(Symbol.iterator in requests || Symbol.asyncIterator in requests)) {
      refuseOption('the function "pages" must give a list of { template, path, data }');
    }
    const pages = new Map<string, Page>();
    for await (const request of requests) {
      const page = requestedPage(request, this.root, pages.size + 1);
      // Most file systems of desktops ignore case, and a site should build the same everywhere.
      const key = page.name.toLowerCase();
      if (pages.has(key)) refuseOption(`two pages have the path "${page.name}"`);
      pages.set(key, page);
    }
    return [...pages.values()];
  }

  /** The text of each page that renders. A template is compiled once, however many pages it makes. */
  async render(pages: readonly Page[], findings: Findings): Promise<Map<Page, string>> {
    const renderers = new Map<string, PageRenderer | undefined>();
    const rendered = new Map<Page, string>();
    for (const page of pages) {
      if (!renderers.has(page.path))
        renderers.set(page.path, await this.#renderer(page, findings).catch(findings.fail));
      try {
        const text = renderers.get(page.path)?.(page.data);
        if (text !== undefined) rendered.set(page, text);
      } catch (error) {
        if (!(error instanceof BackslashError)) throw error;
        const diagnostic = toDiagnostic(error);
        findings.add(page.data ? { ...diagnostic, message: `${diagnostic.message} (in ${page.name})` } : diagnostic);
      }
    }
    return rendered;
  }

  async renderAll(findings: Findings): Promise<Map<Page, string>> {
    return this.render(await this.find(findings), findings);
  }

  async #renderer({ path, root }: Page, findings: Findings): Promise<PageRenderer> {
    const render = await this.templates.renderer(path, findings, root);
    const shared = await this.templates.dataOf(path, findings);
    return (own) => render(own ? (merge(shared, own) as object) : shared);
  }
}
