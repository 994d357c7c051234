// A field that a command is given by name, and that no element has, is most often a slip.
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { hasField, namesOf, readField } from '../values/fields.js';
import { isMap, kindOf } from '../values/kind.js';
import { type Path, pathOf } from '../values/paths.js';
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

/** The first step of a path that no element has. */
interface Miss {
  readonly at: number;
  /** The fields that stand there. */
  readonly names: readonly string[];
}

/** A stream has not waited for its promises yet. */
const hasFields = (value: unknown): value is object =>
  typeof (value as Partial<Promise<unknown>> | undefined)?.then !== 'function' && kindOf(value) === 'object';

/** Stands for what a getter would give. */
const UNSEEN = true;

function peek(object: object, name: string): unknown {
  if (isMap(object)) return readField(object, name);
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  return descriptor && 'value' in descriptor ? descriptor.value : UNSEEN;
}

/** Undefined if some element has the field, or may have it. No getter is run. */
function missOf(path: Path, elements: readonly unknown[]): Miss | undefined {
  let holders = elements;
  for (let at = 0; at < path.length; at++) {
    const { step, rest } = path[at];
    spend(holders.length);
    const objects = holders.filter((holder) => holder !== null && holder !== undefined);
    if (!objects.every(hasFields) || objects.some((object) => hasField(object, rest))) return undefined;
    holders = objects.filter((object) => hasField(object, step)).map((object) => peek(object, step));
    if (holders.length) continue;
    const names = objects.slice(0, MOST_SAMPLED).flatMap(namesOf);
    spend(names.length);
    return { at, names: [...new Set(names)] };
  }
  return undefined;
}

const lacking = (field: string): string => `no element has the field "${field}"`;

function failIfMisspelt(field: string, { at, names }: Miss): void {
  const steps = field.split('.');
  const meant = names.find((name) => isSlipFor(steps[at], name));
  if (meant) fail('no-such-field', `${lacking(field)}; did you mean ${steps.with(at, meant).join('.')}?`);
}

/** For a field that is known to be in none of `elements`. */
export function failUnknown(field: string, elements: readonly unknown[]): never {
  const miss = missOf(pathOf(field), elements);
  if (miss) failIfMisspelt(field, miss);
  const names = miss?.names ?? [];
  const listed = names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');
  fail('no-such-field', lacking(field) + (listed && `; the fields there are ${listed}`));
}

/**
 * Gives `sequence` back, unless it is an array in which no element has `field` and one has a name much like it.
 * Without such a name it may be a flag that nothing carries today, as in `filter featured`.
 */
export function spelt(field: string, sequence: unknown): unknown {
  if (!Array.isArray(sequence)) return sequence;
  if (isPlain(sequence[0]) && field in sequence[0]) return sequence;
  const path = pathOf(field);
  // Mostly one of the first few has it.
  const miss = missOf(path, sequence.slice(0, MOST_SAMPLED)) && missOf(path, sequence);
  if (miss) failIfMisspelt(field, miss);
  return sequence;
}
