import type { TemplateSettings } from '../project/settings/index.js';

/** What all plugins take. Each setting overrides the one under "backslash" in package.json. */
export interface PluginOptions extends TemplateSettings {
  /** The data of `?render` and `pages`: an object, a function of the template's path, or JSON and YAML files. */
  data?: object | ((file: string) => object | Promise<object>) | string | string[];
  /** Templates to render into the output: folders and files, or the template for each output file's name. */
  pages?: string | string[] | Record<string, string>;
}
