import { resolve } from 'pathe';
import { findTemplates, isFolder, type TemplateFile, withoutClashes } from '../project/templates.js';
import type { PluginOptions } from './options.js';
import type { Findings } from './templates.js';

/** A page that is named one by one has its own folder as the default include root. */
export type Page = Omit<TemplateFile, 'root'> & { readonly root?: string };

/** The templates that the `pages` option names, from `root`. */
export function findPages(pages: PluginOptions['pages'], root: string, findings: Findings): Page[] {
  if (!pages) return [];
  if (typeof pages === 'object' && !Array.isArray(pages)) {
    return Object.entries(pages).map(([name, path]) => ({ name, path: resolve(root, path) }));
  }
  const inputs = [pages].flat().map((path) => resolve(root, path));
  for (const folder of inputs.filter(isFolder)) findings.dependencies.add(folder, 'folder');
  return inputs.length > 0 ? withoutClashes(findTemplates(inputs, findings.fail), findings.fail) : [];
}
