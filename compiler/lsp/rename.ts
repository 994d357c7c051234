import { isReserved, matchesWhole, NAME } from '../commands/names.js';
import { applyEdits, replacing } from '../diagnostics/edits.js';
import { shortPath } from '../disk/files.js';
import { isInstalled } from '../project/templates.js';
import type { Mark } from '../syntax/outline.js';
import { written } from '../syntax/scanner.js';
import { Names } from './language/names.js';
import type { Snapshot } from './language/snapshot.js';
import { type Family, familyOf } from './navigation.js';
import type { Workspace } from './workspace.js';

/** Why a name must stay, in words for the user. */
export class Refusal extends Error {}

/** All that a rename of `mark` changes. */
export function renamable(workspace: Workspace, mark: Mark | undefined): Family {
  const family = mark && familyOf(workspace, mark);
  if (!mark || !family?.marks.length)
    throw new Refusal('Only macros and their parameters, and variables, can be renamed.');
  const name = written(mark);
  for (const [snapshot, meanings] of family.meanings) {
    if (meanings.every(({ declaration }) => declaration)) continue;
    const isSet = family.marks.some(({ defines }) => defines);
    if (isSet && snapshot.types?.names.includes(name) === false) continue;
    throw new Refusal(
      `${shortPath(snapshot.main.path)} takes ${name} from outside the templates, so it cannot be renamed here.`,
    );
  }
  const installed = family.marks.find(({ source }) => isInstalled(source.path));
  if (installed) throw new Refusal(`${name} belongs to an installed package: ${shortPath(installed.source.path)}`);
  return family;
}

/** How a template is read and how its names are linked, without the names themselves. */
function structureOf(snapshot: Snapshot): string {
  const names = Names.of(snapshot);
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const marks = snapshot.compilation.files.sources.flatMap((source) => snapshot.marksOf(source));
  const links = marks.map((mark) => [mark.role, ...names.meaningsOf(mark).map(({ key }) => numberOf(key))]);
  return JSON.stringify([links, snapshot.compilation.errors.map(({ code }) => code)]);
}

/** The marks to replace with `name`. The templates are read again with it, and must be read alike. */
export function rename(workspace: Workspace, mark: Mark | undefined, name: string): readonly Mark[] {
  const { marks, meanings } = renamable(workspace, mark);
  if (!matchesWhole(NAME, name))
    throw new Refusal(`${name} is no name: use letters, digits and _, with no digit first.`);
  if (isReserved(name)) throw new Refusal(`${name} is a reserved word.`);
  const overlay = new Map<string, string>();
  for (const { source } of marks) {
    if (overlay.has(source.path)) continue;
    const edits = marks.filter((each) => each.source.path === source.path).map((each) => replacing(each, name));
    overlay.set(source.path, applyEdits(source.text, [{ edits }]));
  }
  for (const { main } of meanings.keys()) {
    const [before, after] = [new Map(), overlay].map((texts) => workspace.supposing(texts, main.path, 'read'));
    if (before && after && structureOf(before) === structureOf(after)) continue;
    throw new Refusal(
      `${name} already means something in ${shortPath(main.path)}, which would then be read differently.`,
    );
  }
  return marks;
}
