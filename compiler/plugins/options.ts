import { fileError } from '../disk/files.js';
import type { Settings, TemplateSettings } from '../project/settings.js';

export interface PageRequest {
  /** The template's path, from the tool's root folder. */
  template: string;
  /** The page's path in the output. */
  path: string;
  /** Merged over the plugin's `data`. */
  data?: object;
}

type PageRequests = Iterable<PageRequest> | AsyncIterable<PageRequest>;

/** What all plugins take. Each setting overrides the one under "backslash" in package.json. */
export interface PluginOptions
  extends TemplateSettings,
    Pick<Settings, 'denyWarnings' | 'dataFormat' | 'dataEncoding' | 'dataDecimal'> {
  /** The data of `?render` and `pages`: an object, a function of the template's path, or `FILE` and `NAME=PATH`. */
  data?: object | ((file: string) => object | Promise<object>) | string | string[];
  /**
   * Templates to render into the output: folders and files, the template for each output file's name, or a function
   * of the data that lists the pages.
   */
  // biome-ignore lint/suspicious/noExplicitAny: data from files has no type, and the function should read it freely.
  pages?: string | string[] | Record<string, string> | ((data: any) => PageRequests | Promise<PageRequests>);
}

export function refuseOption(fault: string): never {
  throw fileError('bad-settings', 'options', fault);
}
