import { reserveText } from '../limits.js';
import { type Instant, millisecondsOf } from '../time/instant.js';
import { entriesOf, listOf } from './collections.js';
import { descend, display } from './display.js';
import { type Kind, kindOf } from './kind.js';

function scalarJson(value: unknown, kind: Kind): string {
  if (kind === 'text') return JSON.stringify(`${value}`);
  if (kind === 'timestamp') {
    millisecondsOf(value as Instant);
    return `"${(value as Instant).toISOString()}"`;
  }
  const written = display(value);
  // JSON has no NaN or infinity.
  return kind === 'boolean' || /\d/.test(written) ? written : 'null';
}

function write(value: unknown, indent: string, around: readonly unknown[]): string {
  const kind = kindOf(value);
  if (kind !== 'sequence' && kind !== 'object') return scalarJson(value, kind);
  const path = descend(around, value);
  const isList = kind === 'sequence';
  const lineBreak = indent && '\n' + indent.repeat(path.length);
  let out = '';
  for (const member of isList ? listOf(value) : entriesOf(value)) {
    const [key, field] = isList ? [undefined, member] : (member as [unknown, unknown]);
    if (indent) reserveText(lineBreak.length);
    out += (out && ',') + lineBreak;
    if (!isList) out += JSON.stringify(display(key)) + (indent ? ': ' : ':');
    out += write(field, indent, path);
  }
  if (out && indent) out += lineBreak.slice(0, -indent.length);
  return isList ? `[${out}]` : `{${out}}`;
}

/** JSON with every digit kept, nil as `null` and timestamps as ISO 8601. `indent` is the spaces for each level. */
export const toJson = (value: unknown, indent = 0): string =>
  typeof value === 'string' ? JSON.stringify(value) : write(value, ' '.repeat(indent), []);
