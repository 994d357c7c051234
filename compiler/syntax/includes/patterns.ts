// The files that a computed include may name.
import { basename, dirname, join, relative } from 'pathe';
import { builtInName } from '../../commands/table.js';
import { type Files, TEMPLATE_EXTENSION } from '../../files/files.js';
import { extensionOf } from '../../files/format.js';
import type { Location } from '../../files/roots.js';
import { literalOf, type Syntax, unwrap } from '../tree.js';

/** Stands for a part of a path that is known only while rendering. No path holds this character. */
const WILDCARD = '\0';
const MAX_PATTERNS = 64;

/** Whether `argument` is text for certain, so that a `+` of it joins rather than adds. */
function isText(argument: Syntax): boolean {
  const node = unwrap(argument);
  if (node.kind === 'call') return builtInName(node.command) === '+' && node.args.some(isText);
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

interface Candidate {
  readonly location: Location;
  /** The values of the path that choose it. */
  readonly names: string[];
}

/** Each file that the path can name. Where several roots have a name, the first has it. */
export function findCandidates(files: Files, path: Syntax): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const taken = new Set<string>();
  const format = extensionOf(files.main.name).replace(/\W/g, '');
  // A full name goes before the same name with an extension left out.
  const omissions = [/$/, /\.backslash$/i, /\.bac$/i, new RegExp(`\\.${format}\\.(backslash|bac)$`, 'i')];
  for (const pattern of new Set(patternsOf(path))) {
    const [start] = pattern.split(WILDCARD);
    const prefix = start.slice(0, start.lastIndexOf('/') + 1);
    // Files of other kinds, such as icons, take part only where the template spells their extension.
    const spellsExtension = /\.\w+$/.test(pattern);
    let isEmpty = true;
    for (const { root, path: folder } of files.locate(prefix, path)) {
      if (root.isPackage && !isEmpty) break;
      const found = files.list(folder, path).filter((file) => spellsExtension || TEMPLATE_EXTENSION.test(file));
      isEmpty &&= found.length === 0;
      for (const omitted of omissions) {
        for (const file of found) {
          const name = prefix + relative(folder, join(dirname(file), basename(file).replace(omitted, '')));
          const location = { root, path: file };
          if (!omitted.test(file) || taken.has(name) || !fits(name, pattern) || !files.staysInRoot(location)) continue;
          taken.add(name);
          candidates.set(file, { location, names: [...(candidates.get(file)?.names ?? []), name] });
        }
      }
    }
  }
  return [...candidates.values()];
}
