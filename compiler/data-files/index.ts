import { basename, relative } from 'pathe';
import { decimal } from '../../runtime/number/exact.js';
import { kindOf } from '../../runtime/values/kind.js';
import { explainOverflow, type Fields, merge, toFields } from '../data/values.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { fileError, shortPath } from '../disk/files.js';
import { filesIn, isFolder } from '../disk/folders.js';
import { asDocument, type FileOptions, readValue } from './file.js';
import { formatByName, isScript } from './formats.js';

/** A file or folder of data, by its absolute path. */
export interface DataSource {
  readonly path: string;
  /** The variable that holds it, perhaps dotted. Without one, its fields are the variables. */
  readonly name?: string;
}

export interface DataOptions extends FileOptions {
  /** `NAME=VALUE`, over the files. */
  readonly assignments?: readonly string[];
}

const underName = (name: string, value: unknown): unknown =>
  name.split('.').reduceRight((inner, key) => toFields(new Map([[key, inner]])), value);

/** `site.title=Hello`. The value is a number or constant only if that prints exactly as it was typed. */
function parseAssignment(assignment: string): unknown {
  const [, name, text] = /^([^=]*)=(.*)$/s.exec(assignment) as string[];
  let value: unknown = /^"(.*)"$/s.exec(text)?.[1] ?? text;
  if (/^(?:true|false|null)$/.test(text)) value = JSON.parse(text);
  else if (/^(?!-[0.]+$)-?(?:0|[1-9]\d{0,33})(?:\.\d{1,34})?$/.test(text)) value = decimal(text);
  return underName(name, value);
}

/** Hidden files are editors' locks and the like, and so is Excel's `~$people.csv`. */
const isDataName = (name: string): boolean => !/^(?:\.|~\$)/.test(name) && (!!formatByName(name) || isScript(name));

async function readFolder(folder: string, options: FileOptions): Promise<Fields[]> {
  options.onDependency?.(folder, 'folder');
  const paths = filesIn(folder, isDataName, (error) => {
    throw error;
  });
  const documents: Fields[] = [];
  const errors: unknown[] = [];
  for (const [index, path] of paths.entries()) {
    options.onProgress?.(index, paths.length);
    try {
      documents.push(asDocument((await readValue(path, options)).value, relative(folder, path)));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 0) return documents;
  // Without one of its files the folder would pass for whole, so it fails, once all the broken ones are named.
  for (const error of errors.slice(1)) options.onError?.(error);
  throw errors[0];
}

async function readOne({ path, name }: DataSource, options: FileOptions): Promise<unknown> {
  const naming = `Give it a name: --data items=${path === options.stdin?.path ? '-' : shortPath(path)}`;
  if (isFolder(path)) {
    if (!name)
      throw fileError('bad-data', path, 'this folder is a list of files, and the data must be an object', naming);
    return underName(name, await readFolder(path, options));
  }
  const { value: read, source = new Source(path, '') } = await readValue(path, options);
  const value = (formatByName(path) ?? options.dataFormat) === 'md' ? asDocument(read, basename(path)) : read;
  if (name) return underName(name, value);
  const kind = kindOf(value);
  if (kind === 'object') return value;
  const start = Math.max(source.text.search(/\S/), 0);
  const message = `the data must be an object, but this is ${kind === 'sequence' ? 'a list' : 'a single value'}`;
  throw errorAt('bad-data', { source, start, end: start + 1 }, message, naming);
}

/** The data in `sources`. Objects merge, and otherwise the last value wins. */
export async function readData(sources: readonly DataSource[], options: DataOptions = {}): Promise<object> {
  let data: unknown;
  for (const source of sources) {
    const value = await readOne(source, options);
    try {
      data = merge(data, value);
    } catch (error) {
      throw explainOverflow(error, new Source(source.path, ''));
    }
  }
  return (options.assignments ?? []).map(parseAssignment).reduce(merge, data ?? {}) as object;
}
