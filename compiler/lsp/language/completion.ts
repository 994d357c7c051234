import { INCLUDE } from '../../commands/basics.js';
import { matchesWhole, NAME } from '../../commands/names.js';
import { CORE, PACKS, PIPE_ONLY } from '../../commands/table.js';
import { EDITIONS } from '../../options.js';
import { optionsOf, parametersOf } from '../../syntax/arguments.js';
import { namesFor, pipedIndex } from '../../syntax/modern/meaning.js';
import type { Mark } from '../../syntax/outline.js';
import { written } from '../../syntax/scanner.js';
import { type Callee, isMacro } from '../../syntax/tree.js';
import { fieldsOf, pathTo } from './fields.js';
import { frontMatterNames } from './front-matter.js';
import { Names } from './names.js';
import { filePaths, includePaths, packPaths } from './paths.js';
import { PROBE, Probe, type Reread } from './probe.js';
import { RESERVED_WORDS, referenceOf, takenBy, usageLine } from './reference.js';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'keyword' | 'command' | 'macro' | 'variable' | 'field' | 'option' | 'word' | 'file' | 'pack';
  readonly detail?: string;
  /** In Markdown. */
  readonly documentation?: string;
  /** What is typed, if that is not the label. */
  readonly text?: string;
}

/** Suggestions, best first, for the text from `start` to the cursor. */
export interface Completion {
  readonly start: number;
  readonly suggestions: Suggestion[];
  /** The cursor is in the template's text, so the output's own language may have more. */
  readonly isInText: boolean;
}

const PATH_SO_FAR = /^(\s+["'{]?|["'{])([^\s"'\\{}]*)$/;
const IS_RAW = /^.*\braw:[ \t]*true\b/;
/** What stands before a bare word. Anything else is the command delimiter, whichever that is. */
const BEFORE_WORD = /[\s(,:=<>{"']/;

const named = (kind: Suggestion['kind'], labels: Iterable<string>): Suggestion[] =>
  Array.from(labels, (label) => ({ label, kind }));

const isSymbol = ({ label }: Suggestion): number => Number(!/^\w/.test(label));
const wordsFirst = (a: Suggestion, b: Suggestion): number => isSymbol(a) - isSymbol(b) || (a.label < b.label ? -1 : 1);

function callees(probe: Probe, isPiped: boolean): Suggestion[] {
  const own = probe.earlier.flatMap(({ commands, callee, defines }) => commands ?? (defines && callee) ?? []);
  const builtIn = [...CORE.values(), ...(isPiped ? PIPE_ONLY.values() : [])];
  const suggest = (known: readonly (Callee | false | undefined)[]): Suggestion[] =>
    [...new Set(known)].flatMap((callee) => (callee ? callsOf(probe, callee, isPiped) : []));
  return [...suggest(own.reverse()), ...suggest(builtIn).sort(wordsFirst)];
}

function callsOf({ snapshot, source }: Probe, callee: Callee, isPiped: boolean): Suggestion[] {
  const count = parametersOf(callee).length;
  if (isPiped && count === 0) return [];
  const piped = !isPiped ? undefined : source.edition === 'modern' ? pipedIndex(callee, count) : count - 1;
  const documentation = referenceOf(snapshot, callee);
  return (isMacro(callee) ? [callee.name] : callee.names).map((label) => ({
    label,
    kind: isMacro(callee) ? 'macro' : 'command',
    detail: usageLine(callee, label, piped),
    documentation,
  }));
}

const reservedWords = (): Suggestion[] =>
  Array.from(RESERVED_WORDS, ([label, [detail, documentation]]) => ({ label, kind: 'keyword', detail, documentation }));

const spellings = (marks: readonly Mark[]): string[] => [...new Set(marks.map(written))];

function variables(probe: Probe): Suggestion[] {
  const { snapshot } = probe;
  const bound = Names.of(snapshot).visibleAt(probe);
  const isInLoop = bound.some(({ kind }) => kind === 'loop variable');
  const declared = new Set(snapshot.outline.scopes.flatMap(({ names }) => names.map(written)));
  const all = spellings(snapshot.outline.marks.filter(({ role }) => role === 'variable'));
  const isOfData = (name: string): boolean => snapshot.types?.names.includes(name) ?? false;
  const free = all.filter((name) => matchesWhole(NAME, name) && (!declared.has(name) || isOfData(name)));
  return [
    ...bound.map(({ name, kind }): Suggestion => ({ label: name, kind: 'variable', detail: kind })),
    ...named('variable', frontMatterNames(snapshot, probe.source).map(written)),
    ...named('variable', isInLoop ? ['forloop', ...free] : free),
  ];
}

function fields({ snapshot }: Probe, mark: Mark): Suggestion[] {
  const path = pathTo(snapshot, mark).slice(0, -1);
  // `_` is whichever element its command is given, so any field may suit.
  if (path[0]?.role === 'variable' && written(path[0]) !== '_') return named('field', fieldsOf(snapshot, path));
  return named('field', spellings(snapshot.outline.marks.filter(({ role }) => role === 'field')));
}

function options(probe: Probe): Suggestion[] {
  return probe.takingOptions.flatMap(({ callee, options: given = [] }) =>
    optionsOf(callee)
      .filter((_, index) => !given[index] || given[index].start >= probe.start)
      .map((option) => ({
        label: `${option.name}:`,
        kind: 'option',
        detail: takenBy(option),
        text: `${option.name}: `,
      })),
  );
}

/** The words that the parameter at the cursor takes, if it takes only a few. */
function choices(probe: Probe): Suggestion[] | undefined {
  const { parameter } = probe.call ?? {};
  const names = parameter && namesFor(parameter);
  if (names === 'command') return callees(probe, true);
  if (names === 'field' && probe.mark?.role === 'string') return fields(probe, probe.mark);
  return Array.isArray(names) ? named('word', names) : undefined;
}

/** After `\include` or `\use`, where the reader may have found no end to the quotes. */
function pathOrPack(probe: Probe): Completion | undefined {
  const { mark, gap = '' } = probe.previous ?? {};
  const [, opening, path] = PATH_SO_FAR.exec(gap) ?? [];
  if (!mark || !opening) return undefined;
  const start = mark.end + opening.length;
  if (mark.callee === INCLUDE && (opening.trim() || probe.source.edition === 'classic')) {
    const paths = IS_RAW.test(probe.source.text.slice(start)) ? filePaths : includePaths;
    return { start, suggestions: named('file', paths(probe, path.startsWith('.'))), isInText: false };
  }
  if (mark.role !== 'keyword' || written(mark) !== 'use') return undefined;
  if (opening.trim()) return { start, suggestions: named('file', packPaths(probe)), isInText: false };
  const editions = mark.start === 1 ? named('keyword', EDITIONS.toReversed()) : [];
  return { start, suggestions: [...editions, ...named('pack', PACKS.keys())], isInText: false };
}

function suggestionsFor(probe: Probe): Suggestion[] | undefined {
  const { mark, source, start } = probe;
  if (probe.isAfterPipe) return callees(probe, true);
  if (mark?.role === 'comment' || mark?.defines) return [];
  if (mark?.role === 'field') return [...options(probe), ...fields(probe, mark)];
  if (mark?.role === 'variable' && !BEFORE_WORD.test(source.text[start - 1])) {
    return [...variables(probe), ...reservedWords(), ...callees(probe, false)];
  }
  const words = choices(probe);
  if (words || !mark) return words;
  const isFlag = probe.call?.parameter?.types?.includes('boolean');
  const values = mark.role === 'variable' ? variables(probe) : [];
  return [...options(probe), ...named('keyword', isFlag ? ['true', 'false'] : []), ...values];
}

export function completeAt(text: string, offset: number, reread: Reread): Completion | undefined {
  const probe = Probe.at(text, offset, reread);
  if (!probe) return undefined;
  const path = pathOrPack(probe);
  if (path) return path;
  const found = suggestionsFor(probe);
  const seen = new Set([PROBE]);
  const suggestions = (found ?? options(probe)).filter(({ label }) => !seen.has(label) && seen.add(label));
  return { start: probe.start, suggestions, isInText: !found };
}
