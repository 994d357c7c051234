import type { Variable } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { matchAfter, quoted, spanOf } from '../spans.js';

const OPERAND = /(?:"[^"\n]*"|'[^'\n]*'|\\?[\p{L}\d_.]+)/u.source;
/** A minus or a slash is common in prose, and so is a sum that words follow. */
const CALCULATION = /[+*] (?:\d[\d.]*|\\[\p{L}_][\p{L}\d_.]*)(?=<\/|"|[ \t]*\r?$)/u.source;
const OPERATOR = new RegExp(`( +)((?:\\|\\||\\?\\?) +${OPERAND}|\\? +${OPERAND} +: +${OPERAND}|${CALCULATION})`, 'muy');
/** Frameworks keep expressions in attributes of their own. */
const OWN_ATTRIBUTE = /[-:@[(*]/;

function rewriteOf(name: string, operator: string, operand: string): string {
  if (operator === '?') return `\\if ${name.replace(/^\\/, '')} {…} \\else {…}`;
  return `${name} | ${{ '??': 'default', '||': 'ifEmpty' }[operator] ?? operator} ${operand}`;
}

/** One of JavaScript's operators after a variable, in a page where no script can take it. */
export function checkOperatorAfter(node: Variable, context: Context): void {
  const [all, space, rest] = (context.language === 'html' && matchAfter(node, OPERATOR)) || [];
  if (!all) return;
  const { state, attribute = '', isPreformatted } = context.spot();
  if (state.script || state.style || state.at === 'comment' || isPreformatted || OWN_ATTRIBUTE.test(attribute)) return;
  const span = spanOf(node, node.end + space.length, node.end + all.length);
  const [operator] = rest.split(' ', 1);
  context.findings.explain(spanOf(node, node.start, span.end), {
    code: 'read-as-text',
    span,
    message: `${operator} is no operator here, so it is written as text`,
    hint: `Write ${rewriteOf(quoted(node), operator, quoted(span).slice(operator.length).trim())}; or, for the text, {${quoted(node)}} ${operator}`,
  });
}
