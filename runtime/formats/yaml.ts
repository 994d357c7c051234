import { yaml } from '../content/yaml.js';
import { yamlScalar } from '../content/yaml-scalar.js';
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
    // A reader looks only so far ahead for a key's colon.
    return `${key.length > 256 ? '? ' : ''}${key}: ${item(field)}`;
  });
  return `{${fields.join(', ')}}`;
}

function markupInYaml(markup: Markup, spot: YamlSpot): string {
  if (markup.trust === 'safe' || markup.trust === 'json' || markup.trust === 'yaml') return markup.text;
  const fragment = spot.takesGroups ? fragmentOf(markup) : undefined;
  if (fragment === undefined || !(HAS_STRUCTURE.test(fragment) || markup.parts))
    return yamlScalar(markup.text, spot.inFlow);
  return isRefused(fragment)
    ? changesStructure(markup.text, 'be other YAML than its template says', PUT_IN_QUOTES, spot.isStored)
    : fragment;
}

/** A value that is a whole scalar or collection, written so that it reads back the same. */
export function inYaml(given: unknown, spot: YamlSpot): string {
  // A macro may give nothing, and an empty line reads as null too.
  if (spot.takesGroups && given === undefined) return '';
  if (typeof given !== 'object' || given === null) return yamlScalar(given, spot.inFlow);
  if (isMarkup(given)) return markupInYaml(given, spot);
  const value = serialOf(given);
  if (!isCollection(value)) return yamlScalar(value, spot.inFlow);
  return spot.column === undefined ? flow(value, []) : yaml(value).replaceAll('\n', `\n${' '.repeat(spot.column)}`);
}
