import { TEMPLATE_EXTENSION } from './files.js';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const HTML_FORMATS = words('html htm mjml');
const XML_FORMATS = words('xhtml xml svg rss atom');
const BRACED_FORMATS = words('css scss less js mjs cjs jsx ts mts cts tsx json jsonc json5 jsonl webmanifest');
const PLAIN_FORMATS = words(`txt text md markdown rst adoc csv tsv yaml yml toml ini conf cfg env properties log sql
  graphql sh bash zsh ps1 bat py rb go rs java kt scala c h cpp hpp cs swift lua tex ics vcf eml dockerfile tf proto`);

const ELEMENTS = `a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption center
  cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font footer
  form h[1-6] head header hgroup hr html i iframe img input ins kbd label legend li link main map mark math menu meta meter
  nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp script search section select slot
  small source span strong style sub summary sup svg table tbody td template textarea tfoot th thead time title tr track u
  ul var video wbr`;

const NAMES = ELEMENTS.replace(/\s+/g, '|');
const CUSTOM = /[a-z][a-z\d]*-[\w.-]*/.source;
const HTML_ELEMENT = new RegExp(`^(${NAMES}|${CUSTOM})$`);
// A custom element needs an attribute, an instruction in its tag or an end: `<file-name>` alone is common in plain text.
const MARKUP = new RegExp(
  `<(!doctype\\s|\\?xml\\s|/?(${NAMES}|mjml|h$)([\\s/>]|$)|/${CUSTOM}\\s*>|${CUSTOM}((\\s+[\\w:@.-]+){1,16}\\s*=|\\s*/>|(\\s+[\\w:@.-]+){0,16}\\s+$))`,
  'i',
);

/** For a name in lower case: whether it is that of a standard or a custom element. */
export const isHtmlElement = (name: string): boolean => HTML_ELEMENT.test(name);

/** Whether a text holds a doctype, an XML declaration or a tag of such an element. */
export const holdsMarkup = (text: string): boolean => MARKUP.test(text);

/** The extension before the template's own, in lower case; empty if there is none. */
export const extensionOf = (name: string): string =>
  /\.([^./]+)$/.exec(name.replace(TEMPLATE_EXTENSION, ''))?.[1].toLowerCase() ?? '';

export type DataFormat = 'json' | 'yaml' | 'csv' | 'tsv';

const JSON_FORMATS = words('json jsonc json5 jsonl ndjson geojson webmanifest');

/** The format of data that a template makes, if it is one whose places the modern edition follows. */
export function dataFormatOf(name: string): DataFormat | undefined {
  const extension = extensionOf(name);
  if (JSON_FORMATS.has(extension)) return 'json';
  if (extension === 'yaml' || extension === 'yml') return 'yaml';
  return extension === 'csv' || extension === 'tsv' ? extension : undefined;
}

/** What a template makes, going by its name. `braced` is plain text whose own syntax needs braces. */
export function formatOf(name: string): 'html' | 'xml' | 'braced' | 'plain' | undefined {
  const extension = extensionOf(name);
  if (HTML_FORMATS.has(extension)) return 'html';
  if (XML_FORMATS.has(extension)) return 'xml';
  if (BRACED_FORMATS.has(extension)) return 'braced';
  return PLAIN_FORMATS.has(extension) ? 'plain' : undefined;
}
