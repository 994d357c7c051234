// How a value or a macro that may write several lines stands among the lines around it.
import type { YamlSpot } from '../../../../runtime/formats/yaml.js';
import type { Compilation } from '../../../compilation.js';
import type { Span } from '../../../diagnostics/source.js';
import { afterIndent, type YamlState } from '../../../formats/yaml.js';
import type { Node, Write } from '../../../ir/ir.js';
import { callOf, isResultOf } from '../values.js';
import type { Sketches } from './sketch.js';
import { indentOf } from './yaml-context.js';

/** The next line that is no comment: its indentation, and its dash or document marker. */
const NEXT_LINE = /^.*\r?\n(?: *(?:#.*)?\r?\n)*( *)(?=[^\s#])(-\s|---|\.\.\.)?/;

/** For a value that only indentation and dashes stand before. `following` is a sketch of the output after it. */
export function companyOf(states: readonly YamlState[], following: string): YamlSpot['among'] {
  const [{ column }] = states;
  const [, spaces, sign = ''] = NEXT_LINE.exec(following.slice(0, 2000)) ?? [];
  const isFollowed = spaces?.length === column && sign.length < 3;
  if (states.every(({ least, isOpen }) => isOpen && column === least - 1) && !(isFollowed && sign)) return 'key';
  const hasSibling = ({ least }: YamlState): boolean => column < least;
  if (states.every(hasSibling)) return 'siblings';
  return isFollowed || states.some(hasSibling) ? 'perhaps' : undefined;
}

const isCall = (node: Node): boolean => node.kind === 'invoke' || (node.kind === 'let' && isCall(node.body));

/** The least indentation of a line that belongs to what starts here. */
function neededAt({ at, depth, isLead, column, least, block }: YamlState): number {
  if (at === 'block') return block as number;
  return at !== 'node' || depth > 0 ? 0 : isLead ? column : least;
}

/** The indentation of a call that stands alone, unless that only sets it off from a condition or loop around it. */
function typedIndentOf({ source: { text }, start }: Span): number {
  const [, outer = '', line, own = ''] =
    /^( *)(.*)\n( *)\\?$/.exec(text.slice(lineBefore(text, start), start).replace('\r', '')) ?? [];
  return line?.trimEnd().endsWith('{') && outer.length < own.length ? 0 : own.length;
}

const lineBefore = (text: string, offset: number): number =>
  text.lastIndexOf('\n', text.lastIndexOf('\n', offset - 1) - 1) + 1;

/** A macro or include is written as it was typed, so its lines fall out of the key or item that it is called in. */
export function warnOfUnindentedCall(
  compilation: Compilation,
  node: Node,
  states: readonly YamlState[],
  sketches: Sketches,
): void {
  if (!isCall(node)) return;
  const warn = (hint: string): void =>
    compilation.warn(
      'yaml-indent',
      node.span,
      'its lines are written as they were typed, and are not indented to fit here',
      hint,
    );
  const sketch = sketches.of(node);
  const state = afterIndent(states[0]);
  const needed = Math.min(...states.map((other) => neededAt(afterIndent(other))));
  if (needed > 0 && new RegExp(`\\n {0,${needed - 1}}[^\\s#]`).test(sketch))
    warn(
      state.at === 'block' || state.isLead
        ? `Add | indent ${state.column}`
        : `Put it on the next line, ${needed + 1} spaces in, and add | indent ${needed + 1}`,
    );
  // The line of a call is left out, with its indentation, if the body ends in a condition or loop.
  else if (states.every(({ at, column }) => at === 'indent' && column === 0)) {
    const typed = typedIndentOf(node.span);
    const own = /^( *)[^\s#]/m.exec(sketch)?.[1].length ?? typed;
    if (own < typed) warn(`Add | indent ${typed}`);
  }
}

/** For a whole value. `states` include any spaces of its own. */
export function warnOfWrongIndent(
  compilation: Compilation,
  { value, span }: Write,
  states: readonly YamlState[],
): void {
  const { count } = indentOf(value);
  if (count === undefined || states.some(({ column, depth }) => depth > 0 || column === count)) return;
  const [{ isLead, column }] = states;
  const inner = callOf(value)?.args[1] as Node;
  if (isLead) {
    const message = `its first line starts after ${column} spaces, and its later lines after ${count}`;
    const hint = `indent leaves the first line where you put it. Start this one ${count} spaces in${column ? `, or write | indent ${column}` : ''}.`;
    compilation.warn('yaml-indent', span, message, hint);
  } else if (!['json', 'yaml', 'safe'].some((command) => isResultOf(inner, command))) {
    const hint = `For YAML of its own, put it on the next line, ${count} spaces in. For a text of several lines, write | there.`;
    compilation.warn('yaml-indent', span, 'after a key, this is written as one text in quotes, spaces and all', hint);
  }
}
