// A field that a command is given by name, and that no element has, is most often a slip.
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { hasField, namesOf, readField } from '../values/fields.js';
import { isMap, kindOf } from '../values/kind.js';
import { type Path, pathOf } from '../values/paths.js';
import { isPlain } from '../values/plain.js';
import { isSlipFor } from '../values/spelling.js';

const MOST_NAMED = 12;
/** How many elements are searched for a name that was meant. */
const MOST_SAMPLED = 16;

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
  let deepest = 0;
  let holders: object[] = [];
  for (let i = 0; i < elements.length; i++) {
    spend(path.length);
    for (let at = 0, holder = elements[i]; holder !== null && holder !== undefined; at++) {
      const { step, rest } = path[at];
      if (!hasFields(holder) || hasField(holder, rest)) return undefined;
      if (at > deepest) [deepest, holders] = [at, []];
      if (at === deepest && holders.length < MOST_SAMPLED) holders.push(holder);
      holder = hasField(holder, step) ? peek(holder, step) : undefined;
    }
  }
  const names = holders.flatMap(namesOf);
  spend(names.length);
  return { at: deepest, names: [...new Set(names)] };
}

const lacking = (field: string): string => `no element has the field "${field}"`;

function failIfMisspelt(field: string, { at, names }: Miss): void {
  const steps = field.split('.');
  // The step may be there, and lead to null.
  const meant = !names.includes(steps[at]) && names.find((name) => isSlipFor(steps[at], name));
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
  const miss = missOf(pathOf(field), sequence);
  if (miss) failIfMisspelt(field, miss);
  return sequence;
}
