import { yaml } from '../content/yaml.js';
import { LONGEST_IMPLICIT_KEY, yamlScalar } from '../content/yaml-scalar.js';
import { isMarkup } from '../html/is-markup.js';
import type { Markup } from '../html/markup.js';
import { entriesOf, listOf } from '../values/collections.js';
import { serialOf } from '../values/conversions.js';
import { descend, display } from '../values/display.js';
import { kindOf } from '../values/kind.js';
import { changesStructure, fragmentOf, isRefused } from './structure.js';
import { PUT_IN_QUOTES } from './yaml-plain.js';

/** Where a whole value stands. */
export interface YamlSpot {
  /** Between brackets or braces. */
  readonly inFlow?: boolean;
  /** Its column, if only indentation and dashes stand before it, so that a block collection may start there. */
  readonly column?: number;
  /**
   * Its column is that of other keys or items. `perhaps`: it depends on what else is written.
   * `key`: that of the key whose value it is, as only a sequence with items may be.
   */
  readonly among?: 'siblings' | 'perhaps' | 'key';
  /** It has a line of its own or went through `indent`, so a stored group is meant as YAML. */
  readonly takesGroups?: boolean;
  readonly isStored?: boolean;
}

/** The author's text has a key, an item or a second line. */
export const HAS_STRUCTURE = /:(\s|$)|(^|\s)-(\s|$)|\n/;

const isCollection = (value: unknown): boolean => kindOf(value) === 'sequence' || kindOf(value) === 'object';

function flow(value: unknown, around: readonly unknown[]): string {
  if (!isCollection(value)) return yamlScalar(value, true);
  const path = descend(around, value);
  const item = (element: unknown): string => flow(serialOf(element), path);
  if (kindOf(value) === 'sequence') return `[${Array.from(listOf(value), item).join(', ')}]`;
  const fields = entriesOf(value).map(([name, field]) => {
    const key = yamlScalar(display(name), true);
    return `${key.length > LONGEST_IMPLICIT_KEY ? '? ' : ''}${key}: ${item(field)}`;
  });
  return `{${fields.join(', ')}}`;
}

function checkedGroup(fragment: string, { text }: Markup, { column = 0, isStored }: YamlSpot): string {
  if (isRefused(fragment))
    return changesStructure(text, 'be other YAML than its template says', PUT_IN_QUOTES, isStored);
  for (const [, spaces] of fragment.matchAll(/\n( *)[^\s#]/g))
    if (spaces.length < column)
      return changesStructure(text, 'leave its key or item after its first line', `Add | indent ${column}`, isStored);
  return fragment;
}

/** The value, if it is written as keys or items, or as YAML that the author answers for. */
function asBlock(value: unknown, spot: YamlSpot): string | undefined {
  if (!isMarkup(value))
    return spot.column === undefined || !isCollection(value)
      ? undefined
      : yaml(value).replaceAll('\n', `\n${' '.repeat(spot.column)}`);
  if (value.trust === 'safe' || value.trust === 'json' || value.trust === 'yaml') return value.text;
  const fragment = spot.takesGroups ? fragmentOf(value) : undefined;
  const isYaml = fragment !== undefined && (HAS_STRUCTURE.test(fragment) || value.parts || spot.among === 'siblings');
  return isYaml ? checkedGroup(fragment, value, spot) : undefined;
}

const NOTHING = /^ *(\{\}|\[\]|null|"")$/;

/** Among other keys or items, a value can only add more, or nothing. */
function amongOthers(written: string, isBlock: boolean, { among, isStored }: YamlSpot): string {
  if (NOTHING.test(written)) return among === 'key' && written.endsWith('[]') ? ` ${written}` : '';
  if (isBlock || among === 'perhaps') return written;
  const hint = 'Give it a key or a dash, or indent it under its key. For a text that is YAML, add | safe';
  return changesStructure(written, 'stand alone among keys or items', hint, isStored);
}

/** A value that is a whole scalar or collection, written so that it reads back the same. */
export function inYaml(given: unknown, spot: YamlSpot): string {
  // A macro may give nothing, and an empty line reads as null too.
  if (spot.takesGroups && given === undefined) return '';
  const isSimple = typeof given !== 'object' || given === null;
  const value = isSimple || isMarkup(given) ? given : serialOf(given);
  const block = isSimple ? undefined : asBlock(value, spot);
  const written = block ?? (isCollection(value) ? flow(value, []) : yamlScalar(value, spot.inFlow));
  return spot.among ? amongOthers(written, block !== undefined, spot) : written;
}
