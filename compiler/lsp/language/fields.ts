// Dotted names, which the outline has as a variable and the fields after it.
import type { Mark } from '../../syntax/outline.js';
import { written } from '../../syntax/scanner.js';
import type { VariableType } from '../../types/variables.js';
import { Names } from './names.js';
import type { Snapshot } from './snapshot.js';

/** A few reads of a variable tell enough, and each look-up goes through all reads. */
const READS_ASKED = 8;

const continues = (before: Mark | undefined, mark: Mark | undefined): boolean =>
  mark?.role === 'field' && before?.end === mark.start - 1 && mark.source.text[before.end] === '.';

function indexOf(marks: readonly Mark[], { start }: Mark): number {
  let [low, high] = [0, marks.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (marks[middle].start < start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The parts of the whole dotted name that `mark` is one of. */
export function partsAround(snapshot: Snapshot, mark: Mark): Mark[] {
  const marks = snapshot.marksOf(mark.source);
  let first = indexOf(marks, mark);
  let last = first;
  while (continues(marks[first - 1], marks[first])) first--;
  while (continues(marks[last], marks[last + 1])) last++;
  return marks.slice(first, last + 1);
}

/** The parts of the dotted name up to `mark`. */
export const pathTo = (snapshot: Snapshot, mark: Mark): Mark[] =>
  partsAround(snapshot, mark).filter(({ start }) => start <= mark.start);

/** The whole dotted names that begin as `path` does, with the same variable. */
function readsOf(snapshot: Snapshot, path: readonly Mark[]): Mark[][] {
  return Names.of(snapshot)
    .relatedTo(path[0])
    .filter(({ role, defines }) => role === 'variable' && !defines)
    .map((mark) => partsAround(snapshot, mark))
    .filter((parts) => path.every((part, index) => parts[index] && written(parts[index]) === written(part)));
}

/** A definition, or an instruction with an error, is no read in the tree; another read of the variable then answers. */
export function typeOf(snapshot: Snapshot, path: readonly Mark[]): VariableType | undefined {
  const name = path.map(written).join('.');
  function ask(parts: readonly Mark[]): VariableType | undefined {
    const { source, end } = parts[path.length - 1];
    const found = snapshot.types?.at(source, end);
    return found?.name === name ? found : undefined;
  }
  const own = path[0].defines ? undefined : ask(path);
  if (own) return own;
  for (const parts of readsOf(snapshot, path).slice(0, READS_ASKED)) {
    const found = ask(parts);
    if (found) return found;
  }
  return undefined;
}

/** The fields that the template reads from the value of `path`, under that name or another. */
export function fieldsOf(snapshot: Snapshot, path: readonly Mark[]): Set<string> {
  const spelled = readsOf(snapshot, path).flatMap((parts) => parts[path.length] ?? []);
  return new Set([...(typeOf(snapshot, path)?.fields ?? []), ...spelled.map(written)]);
}
