import { basename, dirname, extname } from 'pathe';
import { entriesOf, explainOverflow, type Fields, isFields, toFields } from '../data/values.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { OnDependency } from '../disk/dependencies.js';
import { fileError } from '../disk/files.js';
import { DATA_FORMATS, type FormatName, formatByName, isScript } from './formats.js';
import type { ParseOptions } from './options.js';
import { checkSize, decodeData, readBytes } from './text.js';

export interface FileOptions extends ParseOptions {
  /** The format of standard input, and of files whose extension names none. */
  readonly dataFormat?: FormatName;
  /** The encoding of files that are not Unicode. */
  readonly dataEncoding?: string;
  readonly onDependency?: OnDependency;
  /** Hears of the broken files of a folder, except the one whose error is thrown. */
  readonly onError?: (error: unknown) => void;
  /** Hears how many of a folder's files have been read. */
  readonly onProgress?: (done: number, total: number) => void;
  /** What stands for standard input, and what it held. */
  readonly stdin?: { readonly path: string; readonly bytes: Uint8Array };
}

const FORMAT_HINT = `Give the file the extension of its format, or name that with --data-format: ${Object.keys(DATA_FORMATS).join(', ')}.`;

const EMPTY_HINT = 'Check the export or command that made it.';

/** The first line that is no blank, comment or start of a document. */
const FIRST_CONTENT = /^(?!\s*(?:#|$)|%|---\s*$)[ \t]*(.+)/m;
/** A list item, a tag, an anchor, or a key that could not be a row of a table, an assignment or markup. */
const YAML_START = /^(?:-(?:--)?(?:\s|$)|[{[!&?]|(?:"[^"]*"|'[^']*'|[^=,;<"'\t]+?)\s*:(?:\s|$))/;

/** Almost any text is valid YAML, so a file must look like it to be read so. */
function formatByContent(source: Source): FormatName {
  const { text } = source;
  const first = FIRST_CONTENT.exec(text);
  const isSection = /^\[+[a-z][\w. -]*\]+\s*$/i.test(first?.[1] ?? '') && /^[\w.-]+ *=/m.test(text);
  if (/^\s*[{[]/.test(text) && !isSection) return 'json';
  if (!first || (YAML_START.test(first[1]) && !isSection)) return 'yaml';
  const span = { source, start: first.index, end: first.index + first[0].length };
  throw errorAt('bad-data', span, 'this is neither JSON nor YAML, and its name gives no other format', FORMAT_HINT);
}

/** The value in a file of any format, and its text unless it is a script. */
export async function readValue(path: string, options: FileOptions): Promise<{ value: unknown; source?: Source }> {
  const { stdin, dataFormat, dataEncoding, onDependency } = options;
  onDependency?.(path, 'file');
  if (isScript(path)) return { value: await (await import('./script.js')).runScript(path, onDependency) };

  const named = formatByName(path) ?? dataFormat;
  const bytes = path === stdin?.path ? stdin.bytes : readBytes(path, DATA_FORMATS[named ?? 'json']);
  const source = decodeData(bytes, path, dataEncoding);
  // A failed export or pipe leaves nothing, which must not pass for data.
  if (!source.text && named !== 'md') throw fileError('bad-data', path, 'the data file is empty', EMPTY_HINT);
  if (named !== 'md' && source.text.startsWith('```')) {
    const hint = 'Remove the lines of backticks before and after the data.';
    throw errorAt('bad-data', { source, start: 0, end: 3 }, 'this is the fence of a Markdown code block', hint);
  }
  const format = DATA_FORMATS[named ?? formatByContent(source)];
  checkSize(path, bytes.length, format);
  try {
    return { value: await format.parse({ source, start: 0, end: source.text.length }, options), source };
  } catch (error) {
    throw explainOverflow(error, source);
  }
}

/** A file's value with `slug` and `file`, unless it has such fields itself. `name` is its path in its folder. */
export function asDocument(value: unknown, name: string): Fields {
  const fields = entriesOf(isFields(value) ? value : { value });
  const stem = basename(name, extname(name));
  const slug = stem === 'index' && name.includes('/') ? basename(dirname(name)) : stem;
  return toFields(fields.set('slug', fields.get('slug') ?? slug).set('file', fields.get('file') ?? name));
}
