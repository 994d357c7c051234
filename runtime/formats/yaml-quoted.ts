import { yamlQuoted } from '../content/yaml-scalar.js';
import { isSafe } from '../html/is-markup.js';
import { display } from '../values/display.js';
import { changesStructure } from './structure.js';
import { NOT_IN_A_LINE, PUT_IN_QUOTES } from './yaml-plain.js';

export function inYamlDouble(value: unknown): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  return /[^ !#-[\]-~]/.test(text) ? yamlQuoted(text).slice(1, -1) : text;
}

/** A whole scalar, with its single quotes. Those have no escape for a line break, so a text with one gets double quotes. */
export function inYamlSingleQuoted(value: unknown): string {
  if (isSafe(value)) return `'${value.text}'`;
  const text = display(value);
  return NOT_IN_A_LINE.test(text) ? yamlQuoted(text) : `'${text.replaceAll("'", "''")}'`;
}

/** A value between single quotes that cannot be changed from here. */
export function inYamlSingle(value: unknown, isStored?: boolean): string {
  if (isSafe(value)) return value.text;
  const text = display(value);
  return NOT_IN_A_LINE.test(text)
    ? changesStructure(text, 'not read back from single quotes, which have no escapes', PUT_IN_QUOTES, isStored)
    : text.replaceAll("'", "''");
}
