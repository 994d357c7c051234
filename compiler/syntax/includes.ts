import { basename, dirname, join, relative } from 'pathe';
import { describe } from '../../runtime/values/expect.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import { isKnownCharset } from '../files/decode.js';
import { type Files, TEMPLATE_EXTENSION } from '../files/files.js';
import { extensionOf } from '../files/format.js';
import type { Parser } from './parser.js';
import { literalOf, type Syntax, unwrap } from './tree.js';

/** Stands for a part of a path that is known only while rendering. No path holds this character. */
const WILDCARD = '\0';
const MAX_PATTERNS = 64;

export function parseInclude(parser: Parser, span: Span, path: Syntax, charsetOption: Syntax | undefined): Syntax {
  const { reading, scanner } = parser;
  const { files, options } = reading.compilation;
  if (reading.onlyPack) throw errorAt('not-allowed', span, 'evaluated text cannot include a file');
  // The root would be the working directory, whose every file the template could then show.
  if (options.untrusted && options.include === undefined && !options.filename && !options.readFile) {
    const hint = 'Set the option include to a folder that holds only what such templates may read.';
    throw errorAt('not-allowed', span, 'an untrusted template cannot include a file without an include root', hint);
  }
  const charset = charsetOption && readCharset(charsetOption);
  const literal = literalOf(path);
  if (literal) {
    if (typeof literal.value !== 'string') {
      throw errorAt('wrong-type', path, `\\include needs text, but got ${describe(literal.value)}`);
    }
    const source = findTemplate(files, literal.value, path, charset);
    return { kind: 'invoke', unit: reading.include(source, scanner.delimiters, span), args: [], ...span };
  }
  const candidates = [...findCandidates(files, path)];
  reading.compilation.count(span, candidates.length);
  const sources = candidates.map(([location]) => findTemplate(files, relative(files.root, location), path, charset));
  const units = reading.includeOneOf(sources, scanner.delimiters, span);
  const choices = candidates.map(([, names], index) => ({ names, unit: units[index] }));
  return { kind: 'computed-include', path, choices, ...span };
}

function readCharset(option: Syntax): string {
  const charset = literalOf(option)?.value;
  if (typeof charset === 'string' && isKnownCharset(charset)) return charset;
  const hint = 'Write its name in the template, such as charset: windows-1252 or charset: "UTF-16".';
  throw errorAt('bad-encoding', option, 'this charset is not a known encoding', hint);
}

function findTemplate(files: Files, written: string, span: Span, charset: string | undefined): Source {
  const location = files.locate(written, span);
  const format = extensionOf(files.main.name);
  const endings = ['', '.backslash', '.bac', ...(format ? [`.${format}.backslash`, `.${format}.bac`] : [])];
  for (const ending of location === files.root ? [] : TEMPLATE_EXTENSION.test(location) ? [''] : endings) {
    const source = files.template(location + ending, span, charset);
    if (source) return source;
  }
  throw errorAt('include-not-found', span, `there is no template "${written}"`);
}

/** Whether `argument` is text for certain, so that a `+` of it joins rather than adds. */
function isText(argument: Syntax): boolean {
  const node = unwrap(argument);
  if (node.kind === 'call') return node.command.names[0] === '+' && node.args.some(isText);
  return node.kind === 'group' || typeof literalOf(node)?.value === 'string';
}

/** The paths that `argument` can give, with wildcards for what is not literal. */
function patternsOf(argument: Syntax): string[] {
  const node = unwrap(argument);
  const literal = literalOf(node);
  let patterns = [WILDCARD];
  if (literal) patterns = [String(literal.value).replaceAll('\\', '/')];
  else if (node.kind === 'choice') {
    patterns = [
      ...node.branches.flatMap(({ body }) => patternsOf(body)),
      ...(node.otherwise ? patternsOf(node.otherwise) : ['']),
    ];
  } else if (node.kind === 'group' || (node.kind === 'call' && isText(node))) {
    patterns = [''];
    for (const part of node.kind === 'group' ? node.body : node.args) {
      const endings = patternsOf(part);
      const next = patterns.length * endings.length > MAX_PATTERNS ? [WILDCARD] : endings;
      patterns = patterns.flatMap((start) => next.map((ending) => start + ending));
    }
  }
  return patterns;
}

/** By search rather than a regular expression, which could backtrack on many wildcards. */
function fits(name: string, pattern: string): boolean {
  const [first, ...rest] = pattern.split(WILDCARD);
  const last = rest.pop();
  if (last === undefined) return name === first;
  let from = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, from);
    if (found < 0) return false;
    from = found + part.length;
  }
  return name.startsWith(first) && name.endsWith(last) && name.length - last.length >= from;
}

/** Each file that the path can name, with the names that choose it. */
function findCandidates(files: Files, path: Syntax): Map<string, string[]> {
  const candidates = new Map<string, string[]>();
  const taken = new Set<string>();
  const format = extensionOf(files.main.name);
  for (const pattern of new Set(patternsOf(path))) {
    const [start] = pattern.split(WILDCARD);
    const prefix = start.slice(0, start.lastIndexOf('/') + 1);
    const folder = files.locate(prefix, path);
    // Files of other kinds, such as icons, take part only where the template spells their extension.
    const spellsExtension = /\.\w+$/.test(pattern);
    const found = files.list(folder, path).filter((file) => spellsExtension || TEMPLATE_EXTENSION.test(file));
    // A full name goes before the same name with an extension left out.
    for (const omitted of [
      /$/,
      /\.backslash$/i,
      /\.bac$/i,
      new RegExp(`\\.${format.replace(/\W/g, '')}\\.(backslash|bac)$`, 'i'),
    ]) {
      for (const file of found) {
        const name = prefix + relative(folder, join(dirname(file), basename(file).replace(omitted, '')));
        if (!omitted.test(file) || taken.has(name) || !fits(name, pattern) || !files.staysInRoot(file)) continue;
        taken.add(name);
        candidates.set(file, [...(candidates.get(file) ?? []), name]);
      }
    }
  }
  return candidates;
}
