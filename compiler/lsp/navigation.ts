// Definitions and references, across includes.
import { Source, type Span } from '../diagnostics/source.js';
import { startOf } from '../files/files.js';
import type { Mark } from '../syntax/outline.js';
import { written } from '../syntax/scanner.js';
import { isMacro } from '../syntax/tree.js';
import { frontMatterNames } from './language/front-matter.js';
import { addTo, keyOf, type Meaning, Names } from './language/names.js';
import { findInPack } from './language/packs.js';
import type { Snapshot, View } from './language/snapshot.js';
import type { Workspace } from './workspace.js';

const distinct = <Place extends Span>(spans: readonly Place[]): Place[] => [
  ...new Map(spans.map((span) => [keyOf(span), span])).values(),
];

function definitionsIn({ snapshot, source }: View, offset: number): Span[] {
  const mark = snapshot.markAt(source, offset);
  if (!mark) return [];
  const { files, commands, callee } = mark;
  if (files) return files.map(startOf);
  const command = commands?.[0] ?? callee;
  const inPack = command && !isMacro(command) && findInPack(snapshot, command);
  if (inPack) return [commands ? startOf(new Source(inPack.entry, '')) : inPack.span];
  const names = Names.of(snapshot);
  const assignments = (): Span[] => [
    ...frontMatterNames(snapshot, source).filter((name) => written(name) === written(mark)),
    ...names.relatedTo(mark).filter(({ defines }) => defines),
  ];
  return names.meaningsOf(mark).flatMap(({ declaration }) => declaration ?? assignments());
}

/** `views` are of one file, whose includers may each give the name a meaning of their own. */
export const definitionsAt = (views: readonly View[], offset: number): Span[] =>
  distinct(views.flatMap((view) => definitionsIn(view, offset)));

/** Everything that must change together with a name. */
export interface Family {
  readonly marks: readonly Mark[];
  /** What they mean to each template that reads one of them. */
  readonly meanings: ReadonlyMap<Snapshot, readonly Meaning[]>;
}

/** A mark, as one template reads it. */
interface Use {
  readonly mark: Mark;
  readonly snapshot: Snapshot;
  readonly meanings: readonly Meaning[];
}

const linksOf = ({ mark, meanings }: Use): string[] =>
  meanings.length > 0 ? [keyOf(mark), ...meanings.map(({ key }) => key)] : [];

/** A name in a partial or macro ties together all that its callers mean by it, and so all their other uses too. */
export function familyOf(workspace: Workspace, first: Mark): Family {
  const name = written(first);
  /** A use is listed under its own place, and under each of its meanings. */
  const linked = new Map<string, Use[]>();
  const searched = new Set<string>();
  const read = new Set<string>();

  function search(path: string): void {
    if (searched.has(path)) return;
    searched.add(path);
    for (const reader of workspace.readersOf(path)) {
      const snapshot = read.has(reader) ? undefined : workspace.snapshotOf(reader);
      read.add(reader);
      if (!snapshot) continue;
      const names = Names.of(snapshot);
      for (const mark of names.marksNamed(name)) {
        const use = { mark, snapshot, meanings: names.meaningsOf(mark) };
        for (const key of linksOf(use)) addTo(linked, key, use);
      }
    }
  }

  search(first.source.path);
  const family = new Set(linked.get(keyOf(first)));
  // A search can add uses to a key that has been followed, so this goes on until nothing is added.
  for (let size = 0; size < family.size; ) {
    size = family.size;
    for (const { mark } of family) search(mark.source.path);
    for (const key of new Set([...family].flatMap(linksOf))) for (const use of linked.get(key) ?? []) family.add(use);
  }
  const meanings = new Map<Snapshot, Meaning[]>();
  for (const use of family) for (const meaning of use.meanings) addTo(meanings, use.snapshot, meaning);
  const marks = distinct([...family].map(({ mark }) => mark));
  return { marks: marks.sort((a, b) => a.source.path.localeCompare(b.source.path) || a.start - b.start), meanings };
}
