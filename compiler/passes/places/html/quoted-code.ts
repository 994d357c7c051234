import type { Compilation } from '../../../compilation.js';
import type { State } from '../../../html/state.js';
import type { Row } from '../row.js';
import { isVouchedFor } from '../values.js';
import type { States } from './flow.js';

const DECLARES = /(?<![\w$.])(?:var|let|const|function|class|new)\s+$/;
const CALLS_OR_ASSIGNS = /^(?:\(|[ \t]*=(?![=>]))/;
const ENDS_STATEMENT = /^[ \t;]*(?:<\/|\r?\n\s*[\w$}<])/;
/** The attributes whose whole value is a statement, or something to assign to. */
const RUNS = /\s(?:on[a-z]+|(?:@|[xv]-on:|hx-on[:-])\S+|x-init|[xv]-model\S*)\s*=\s*(["'])$/i;

const IN_ELEMENT =
  'Give a macro the whole element: head: {<script>…</script>}. For a file, write \\include "name" raw: true, and for code that you trust, add | safe.';

function isWholeCode({ at, script, style, scriptType }: State, before: string, after: string): boolean {
  if (at !== 'content' || scriptType === 'json') return false;
  if (style) return style.mode === 'code' && /(?:<(?:mj-)?style[^<>]*>|\})\s*$/i.test(before) && /^\s*<\//.test(after);
  return script?.mode === 'code' && /^(statement|line)$/.test(script.ending) && ENDS_STATEMENT.test(after);
}

function isName({ script }: State, before: string, after: string): boolean {
  // After a word or a point it is the end of a name, which a number can be.
  if (script?.mode !== 'code' || script.ending === 'word' || script.ending === 'property') return false;
  const quote = RUNS.exec(before)?.[1];
  return DECLARES.test(before) || CALLS_OR_ASSIGNS.test(after) || (quote !== undefined && after.startsWith(quote));
}

/** Warns of a value where data can do nothing: `onclick="\handler"`, `var \name`, `<style>\rules</style>`. */
export function warnOfQuotedCode(compilation: Compilation, states: States, row: Row): void {
  const [last, node, next] = [row.done.at(-1), row.next, row.peek(1)];
  if (node?.kind !== 'write' || isVouchedFor(node.value)) return;
  const before = last?.kind === 'text' ? last.text.slice(-100) : '';
  const after = next?.kind === 'text' ? next.text : '';
  const isWhole = states.every((state) => isWholeCode(state, before, after));
  if (!isWhole && !states.every((state) => isName(state, before, after))) return;
  const message = states[0].style
    ? 'rules are due here, but a value is escaped, braces and all'
    : 'code is due here, but a value is written as JSON, so a text gets quotes';
  compilation.warn('quoted-code', node.span, message, isWhole ? IN_ELEMENT : undefined);
}
