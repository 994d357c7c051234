// A field that a command is given by name, and that no element has, is most often a slip.
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { listOf } from '../values/collections.js';
import { namesOf } from '../values/fields.js';
import { kindOf, shapeOf } from '../values/kind.js';
import { ABSENT, follow, type Path, pathOf } from '../values/paths.js';
import { isPlain } from '../values/plain.js';
import { areNear } from '../values/spelling.js';

const MOST_NAMED = 12;
/** How many elements are searched for a name that was meant. */
const MOST_SAMPLED = 16;
/** A shorter name is near too many others, as `x` is near `y`. */
const SHORTEST = 4;

const withoutMarks = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

/** Near names that are words of their own: `late` and `date`, `line1` and `line2`, `featured` and `features`. */
const isOtherWord = (written: string, name: string): boolean =>
  written[0] !== name[0] || /\d/.test(written) || (written.endsWith('ed') && !name.endsWith('d'));

const isSlipFor = (written: string, name: string): boolean =>
  withoutMarks(written) === withoutMarks(name) ||
  (written.length >= SHORTEST && areNear(written, name) && !isOtherWord(written, name));

interface Miss {
  /** The index of the first step that no element has. */
  readonly at: number;
  /** The fields that stand there. */
  readonly names: readonly string[];
}

const upTo = (path: Path, count: number): Path => path.slice(0, count).map(({ step }) => ({ step, rest: step }));

function missOf(path: Path, elements: readonly unknown[]): Miss {
  const sample = elements.slice(0, MOST_SAMPLED).filter((element) => shapeOf(element) === 'object');
  for (let at = path.length - 1; at >= 0; at--) {
    const holders = sample.map((element) => follow(element, upTo(path, at)));
    const names = holders.flatMap((holder) => (shapeOf(holder) === 'object' ? namesOf(holder) : []));
    spend(names.length + path.length * sample.length);
    if (names.length) return { at, names: [...new Set(names)] };
  }
  return { at: 0, names: [] };
}

/** The whole dotted name that was most likely meant. */
function meant(path: Path, { at, names }: Miss): string | undefined {
  const { step } = path[at];
  const name = names.includes(step) ? undefined : names.find((other) => isSlipFor(step, other));
  return name && path.map(({ step }, index) => (index === at ? name : step)).join('.');
}

const failMisspelt = (field: string, name: string): never =>
  fail('no-such-field', `no element has the field "${field}"; did you mean ${name}?`);

/** For a field that is known to be in none of `elements`. */
export function failUnknown(field: string, elements: readonly unknown[]): never {
  const path = pathOf(field);
  const miss = missOf(path, elements);
  const name = meant(path, miss);
  if (name) failMisspelt(field, name);
  const listed = miss.names.slice(0, MOST_NAMED).join(', ') + (miss.names.length > MOST_NAMED ? ', …' : '');
  fail('no-such-field', `no element has the field "${field}"${listed && `; the fields there are ${listed}`}`);
}

/**
 * Gives `sequence` back, unless `field` is in none of its elements and one of them has a name much like it.
 * Without such a name it may be a flag that nothing carries today, as in `filter featured`.
 */
export function spelt(field: string, sequence: unknown): unknown {
  if (kindOf(sequence) !== 'sequence') return sequence;
  const elements = listOf(sequence);
  const first = elements[0];
  if (isPlain(first) && field in first) return sequence;
  const path = pathOf(field);
  const has = (element: unknown): boolean => {
    spend(1);
    return shapeOf(element) === 'object' && follow(element, path) !== ABSENT;
  };
  const name = elements.some(has) ? undefined : meant(path, missOf(path, elements));
  return name ? failMisspelt(field, name) : sequence;
}
