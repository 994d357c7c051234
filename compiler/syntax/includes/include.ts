import { describe } from '../../../runtime/values/expect.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source, Span } from '../../diagnostics/source.js';
import { isKnownCharset } from '../../files/decode.js';
import { type Files, TEMPLATE_EXTENSION } from '../../files/files.js';
import { extensionOf } from '../../files/format.js';
import type { Location } from '../../files/roots.js';
import { invoke } from '../build.js';
import type { Reader } from '../reader.js';
import { emptyUnit } from '../reading.js';
import { literalOf, type Syntax, type Unit } from '../tree.js';
import { type Binding, withBindings } from './bindings.js';
import { findCandidates } from './patterns.js';

interface Request {
  readonly path: Syntax;
  readonly charset: string | undefined;
  readonly isRaw: boolean;
}

function readCharset(option: Syntax): string {
  const charset = literalOf(option)?.value;
  if (typeof charset === 'string' && isKnownCharset(charset)) return charset;
  const hint = 'Write its name in the template, such as charset: windows-1252 or charset: "UTF-16".';
  throw errorAt('bad-encoding', option, 'this charset is not a known encoding', hint);
}

function readRaw(option: Syntax): boolean {
  const value = literalOf(option)?.value;
  if (typeof value === 'boolean') return value;
  throw errorAt('bad-value', option, 'raw: must be true or false', 'It decides how the file is read, so data cannot.');
}

function findFile(
  files: Files,
  locations: Iterable<Location>,
  name: string,
  { path, charset, isRaw }: Request,
): Source {
  const format = extensionOf(files.main.name);
  const endings = ['', '.backslash', '.bac', ...(format ? [`.${format}.backslash`, `.${format}.bac`] : [])];
  for (const { root, path: location } of locations) {
    for (const ending of location === root.path ? [] : TEMPLATE_EXTENSION.test(location) ? [''] : endings) {
      const source = files.template({ root, path: location + ending }, path, charset);
      if (source) return source;
    }
  }
  throw errorAt('include-not-found', path, `there is no ${isRaw ? 'file' : 'template'} "${name}"`);
}

/** A file whose whole text is the author's, and holds no instructions. */
function rawUnit(reader: Reader, source: Source, span: Span): Unit {
  const { text } = source;
  const whole = { source, start: 0, end: text.length };
  const unit = emptyUnit(source);
  reader.compilation.countText(source, span);
  reader.noteText(text);
  unit.body = { kind: 'group', body: text ? [{ kind: 'text', text, isRaw: true, ...whole }] : [], ...whole };
  reader.reading.endings.settle(unit, false);
  return unit;
}

function includeByName(reader: Reader, span: Span, name: unknown, request: Request): Syntax {
  const { reading, scanner, compilation } = reader;
  const { path, isRaw } = request;
  if (typeof name !== 'string') throw errorAt('wrong-type', path, `\\include needs text, but got ${describe(name)}`);
  const source = findFile(compilation.files, compilation.files.locate(name, path), name, request);
  reader.mark('include', path, { files: [source] });
  return invoke(isRaw ? rawUnit(reader, source, span) : reading.include(source, scanner.delimiters, span), [], span);
}

function includeComputed(reader: Reader, span: Span, request: Request): Syntax {
  const { reading, scanner, compilation } = reader;
  const { path, isRaw } = request;
  const candidates = findCandidates(compilation.files, path);
  compilation.count(span, candidates.length);
  const sources = candidates.map(({ location, names }) => findFile(compilation.files, [location], names[0], request));
  reader.mark('include', path, { files: sources });
  const units = isRaw
    ? sources.map((source) => rawUnit(reader, source, span))
    : reading.includeOneOf(sources, scanner.delimiters, span);
  const choices = candidates.map(({ names }, index) => ({ names, unit: units[index] }));
  return { kind: 'computed-include', path, choices, ...span };
}

/** `\include`, whose name is at `span`. */
export function makeInclude(
  reader: Reader,
  span: Span,
  path: Syntax,
  [charset, raw]: readonly (Syntax | undefined)[],
  bindings: readonly Binding[],
): Syntax {
  const { options } = reader.compilation;
  if (reader.reading.onlyPack) throw errorAt('not-allowed', span, 'evaluated text cannot include a file');
  // The root would be the working directory, whose every file the template could then show.
  if (options.untrusted && options.include === undefined && !options.filename && !options.readFile) {
    const hint = 'Set the option include to a folder that holds only what such templates may read.';
    throw errorAt('not-allowed', span, 'an untrusted template cannot include a file without an include root', hint);
  }
  const request = { path, charset: charset && readCharset(charset), isRaw: raw ? readRaw(raw) : false };
  const literal = literalOf(path);
  return withBindings(reader, bindings, () =>
    literal ? includeByName(reader, span, literal.value, request) : includeComputed(reader, span, request),
  );
}
