import { type FrontMatter, findFrontMatter, frontMatterFields } from '../data/front-matter.js';
import { parseJson } from '../data/json.js';
import { entriesOf, type Fields, type OnWarning, toFields } from '../data/values.js';
import { parseYaml } from '../data/yaml.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';

async function parse({ language, content }: FrontMatter, onWarning?: OnWarning): Promise<unknown> {
  if (language === 'yaml') return parseYaml(content, onWarning);
  if (language === 'json') return parseJson(content);
  if (language === 'toml') return (await import('./toml.js')).parseToml(content);
  throw errorAt('bad-data', content, `front matter in ${language} cannot be read`, 'Write it in YAML, TOML or JSON.');
}

/** Hugo's form, whose braces are its fences. */
function findBareJson(source: Source): FrontMatter | undefined {
  const [whole] = /^\{[ \t]*[\r\n]\s*".*?[\r\n]\}[ \t]*(?:\r\n?|\n|$)/s.exec(source.text) ?? [];
  return whole ? { language: 'json', content: { source, start: 0, end: whole.length }, end: whole.length } : undefined;
}

/** The front matter's fields, and the rest as `body`, whose line ends are the same however the file was saved. */
export async function parseMarkdown({ source }: Span, onWarning?: OnWarning): Promise<Fields> {
  const found = findFrontMatter(source, Math.max(source.text.search(/\S/), 0)) ?? findBareJson(source);
  const fields = entriesOf(found ? frontMatterFields(await parse(found, onWarning), found.content) : {});
  const body = source.text.slice(found?.end).replace(/\r\n?/g, '\n');
  if (!fields.has('body')) fields.set('body', body);
  else if (found && body.trim()) {
    const message = 'the front matter has a field "body", which is the name of the text after it';
    throw errorAt('bad-data', found.content, message, 'Rename that field.');
  }
  return toFields(fields);
}
