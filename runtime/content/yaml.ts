import { checkLength, reserveText } from '../limits.js';
import { entriesOf, listOf } from '../values/collections.js';
import { serialOf } from '../values/conversions.js';
import { descend, display } from '../values/display.js';
import { kindOf } from '../values/kind.js';
import { LONGEST_IMPLICIT_KEY, yamlScalar } from './yaml-scalar.js';

/** The lines of a sequence or object, with `lineBreak` between them; nothing for an empty one or any other value. */
function block(value: unknown, lineBreak: string, around: readonly unknown[]): string {
  const kind = kindOf(value);
  if (kind !== 'sequence' && kind !== 'object') return '';
  const path = descend(around, value);
  const deeper = `${lineBreak}  `;
  let out = '';
  const add = (member: string): void => {
    reserveText(lineBreak.length);
    out += out ? lineBreak + member : member;
    checkLength(out.length);
  };
  if (kind === 'sequence') {
    for (const [index, given] of listOf(value).entries()) {
      const element = serialOf(given, `${index}`);
      add(`- ${block(element, deeper, path) || inline(element)}`);
    }
    return out;
  }
  for (const [name, given] of entriesOf(value)) {
    const field = serialOf(given, display(name));
    const key = yamlScalar(display(name));
    const lines = block(field, deeper, path);
    const label = key.length > LONGEST_IMPLICIT_KEY ? `? ${key}${lineBreak}:` : `${key}:`;
    add(lines ? label + deeper + lines : `${label} ${inline(field)}`);
  }
  return out;
}

function inline(value: unknown): string {
  const kind = kindOf(value);
  return kind === 'sequence' ? '[]' : kind === 'object' ? '{}' : yamlScalar(value);
}

/** It writes no block scalars, whose value would depend on what the template puts after the last line. */
export function yaml(given: unknown): string {
  const value = serialOf(given);
  const text = block(value, '\n', []) || inline(value);
  reserveText(text.length);
  return text;
}
