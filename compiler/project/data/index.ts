import { decimal } from '../../../runtime/number/exact.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { fileError, readSource } from '../files.js';
import { parseJson } from './json.js';

export interface DataOptions {
  readonly onDependency?: (path: string, kind: 'file' | 'missing' | 'folder') => void;
  readonly stdin?: Source;
  readonly assignments?: readonly string[];
}

type Fields = Map<unknown, unknown>;

const isJson = ({ path, text }: Source): boolean =>
  /\.json$/i.test(path) || (!/\.ya?ml$/i.test(path) && /^\s*[{[]/.test(text));

async function parse(source: Source): Promise<Fields> {
  // A failed export or pipe leaves nothing, which must not pass for data.
  if (!source.text) throw fileError('bad-data', source.path, 'the data file is empty');
  const parser = isJson(source) ? parseJson : (await import('./yaml.js')).parseYaml;
  const value = parser(source, (digits, start) => {
    try {
      return decimal(digits);
    } catch (error) {
      const span = { source, start, end: start + digits.length };
      throw errorAt('bad-data', span, (error as Error).message, 'Put it in quotes if it is a text.');
    }
  });
  if (value instanceof Map) return value;
  const start = Math.max(source.text.search(/\S/), 0);
  const found = Array.isArray(value) ? 'a list' : 'a single value';
  throw errorAt('bad-data', { source, start, end: start + 1 }, `the data must be an object, but this is ${found}`);
}

/** `site.title=Hello`. The value is a number or constant only if that prints exactly as it was typed. */
function parseAssignment(assignment: string): Fields {
  const [, name, text] = /^([^=]*)=(.*)$/s.exec(assignment) as string[];
  let value: unknown = /^"(.*)"$/s.exec(text)?.[1] ?? text;
  if (/^(?:true|false|null)$/.test(text)) value = JSON.parse(text);
  else if (/^(?!-[0.]+$)-?(?:0|[1-9]\d{0,33})(?:\.\d{1,34})?$/.test(text)) value = decimal(text);
  return name.split('.').reduceRight((inner, key) => new Map([[key, inner]]), value) as Fields;
}

/** It copies, because YAML's aliases share objects. */
function merge(under: unknown, over: unknown): unknown {
  if (!(under instanceof Map && over instanceof Map)) return over;
  const merged = new Map(under);
  for (const [key, value] of over) merged.set(key, merge(under.get(key), value));
  return merged;
}

/** Plain objects render faster, so a `Map` stays only where an object would reorder or lose a key. */
function simplify(value: unknown, done = new Map<unknown, object>()): unknown {
  if (!(value instanceof Map || Array.isArray(value))) return value;
  if (done.has(value)) return done.get(value);
  const staysMap = value instanceof Map && [...value.keys()].some((key) => /^(?:\d+|__proto__)$/.test(key));
  const copy = staysMap ? new Map() : Array.isArray(value) ? [] : {};
  done.set(value, copy);
  for (const [key, inner] of value.entries()) {
    if (copy instanceof Map) copy.set(key, simplify(inner, done));
    else Reflect.set(copy, key, simplify(inner, done));
  }
  return copy;
}

/** The data of JSON and YAML files and `NAME=VALUE` assignments. Objects merge, and otherwise the last value wins. */
export async function readData(
  paths: readonly string[],
  { onDependency, stdin, assignments = [] }: DataOptions = {},
): Promise<object> {
  for (const path of paths) onDependency?.(path, 'file');
  const sources = paths.map((path) => (path === stdin?.path ? stdin : readSource(path)));
  let data: unknown = new Map();
  let path = '';
  try {
    for (const source of sources) {
      path = source.path;
      data = merge(data, await parse(source));
    }
    return simplify(assignments.map(parseAssignment).reduce(merge, data)) as object;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw fileError('bad-data', path, 'the data is nested too deeply');
  }
}
