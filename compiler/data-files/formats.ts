import { extname } from 'pathe';
import { parseJson, parseJsonLines } from '../data/json.js';
import type { Span } from '../diagnostics/source.js';
import type { ParseOptions } from './options.js';

export interface Format {
  readonly label: string;
  /** In MiB. Past it, ordinary data would no longer fit in Node's usual heap of 2 GiB. */
  readonly limit: number;
  readonly parse: (span: Span, options: ParseOptions) => unknown;
}

const table =
  (separator: string): Format['parse'] =>
  async ({ source }, options) =>
    (await import('./table/index.js')).parseTable(source, separator, options);

/** The formats that are read as text. Each loads its library when it is first used. */
export const DATA_FORMATS = {
  json: { label: 'JSON', limit: 256, parse: (span) => parseJson(span) },
  jsonc: { label: 'JSONC', limit: 256, parse: (span) => parseJson(span, 'jsonc') },
  json5: { label: 'JSON5', limit: 256, parse: (span) => parseJson(span, 'json5') },
  jsonl: { label: 'JSON Lines', limit: 256, parse: parseJsonLines },
  yaml: {
    label: 'YAML',
    limit: 16,
    parse: async (span, { onWarning }) => (await import('../data/yaml.js')).parseYaml(span, onWarning),
  },
  toml: { label: 'TOML', limit: 4, parse: async (span) => (await import('./toml.js')).parseToml(span) },
  csv: { label: 'CSV', limit: 64, parse: table(',') },
  tsv: { label: 'TSV', limit: 64, parse: table('\t') },
  md: {
    label: 'Markdown',
    limit: 16,
    parse: async (span, { onWarning }) => (await import('./markdown.js')).parseMarkdown(span, onWarning),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof DATA_FORMATS;

const ALIASES: Record<string, FormatName> = { yml: 'yaml', ndjson: 'jsonl', markdown: 'md' };

export function formatByName(path: string): FormatName | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (Object.hasOwn(ALIASES, extension)) return ALIASES[extension];
  return Object.hasOwn(DATA_FORMATS, extension) ? (extension as FormatName) : undefined;
}

export const isScript = (path: string): boolean => /(?<!\.d)\.[cm]?[jt]s$/i.test(path);
