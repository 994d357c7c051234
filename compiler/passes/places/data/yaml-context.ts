// What follows a value in YAML, and what the value is made by.
import type { YamlState } from '../../../formats/yaml.js';
import { withNull } from '../../../ir/build.js';
import type { Node } from '../../../ir/ir.js';
import { type Ahead, END, NOTHING } from '../ahead.js';
import { callOf, isResultOf } from '../values.js';

/** The indentation of the next line, if it is neither a key, an item nor a comment, and so may go on with a scalar. */
const NEXT_WORDS = /^[ \t]*(?:\r?\n *)*\r?\n( +)(?![#\s]|-\s|.*:(\s|$))/;

export function senseInYaml(text: string): string {
  if (/^[ \t]+$/.test(text)) return NOTHING;
  if (/^[ \t]*[\r\n]/.test(text)) return `line ${NEXT_WORDS.exec(text)?.[1].length ?? ''}`;
  if (/^[ \t]+#/.test(text)) return 'comment';
  if (/^[ \t]*:/.test(text)) return /^[ \t]*:$/.test(text) ? 'colon' : /^[ \t]*:\s/.test(text) ? 'key' : 'text';
  return /^[ \t]*[,\]}]/.test(text) ? 'bracket' : 'text';
}

/** How a scalar may go on: not at all, as a key, with more of itself, or in either of the last two ways. */
export const endingsOf = ({ depth, isLead, least }: YamlState, ahead: Ahead): ('end' | 'key' | 'more' | 'either')[] =>
  ahead.map((sense) => {
    if (/^line \d/.test(sense)) return !isLead && depth === 0 && Number(sense.slice(5)) >= least ? 'more' : 'end';
    if (sense === END || sense === 'comment' || sense === 'line ' || (sense === 'bracket' && depth > 0)) return 'end';
    return sense === 'key' ? 'key' : sense === 'colon' ? 'either' : 'more';
  });

/** For a result of `indent`: its count if that is known, and how many spaces it is known to begin with. */
export function indentOf(value: Node): { count?: number; first: number } {
  const [width, , first] = isResultOf(value, 'indent') ? (callOf(value)?.args.map(withNull) ?? []) : [];
  if (width?.kind !== 'constant') return { first: 0 };
  const count = Number(`${width.value}`) || 0;
  return { count, first: first?.kind === 'constant' && first.value === true ? count : 0 };
}

/** What `yaml` was given. The place writes that as `yaml` would, in the style and at the indentation that fit there. */
export function withoutYaml(value: Node): Node {
  const inner = isResultOf(value, 'indent') ? (callOf(value)?.args[1] as Node) : value;
  return isResultOf(inner, 'yaml') && withNull(inner).kind === 'call' ? (callOf(inner)?.args[0] as Node) : value;
}
