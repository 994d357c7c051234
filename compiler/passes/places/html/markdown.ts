import { runtime } from '../../../commands/signature.js';
import { isInIsland } from '../../../html/islands.js';
import { isElementText } from '../../../html/state.js';
import type { Node } from '../../../ir/ir.js';
import type { Mode } from '../../../ir/mode.js';
import { callOf } from '../values.js';
import type { States } from './flow.js';

/** The HTML that `markdown` makes is not XML. A feed takes it as text, and XHTML and SVG as well-formed elements. */
export function withXmlMarkdown(value: Node, states: States, { dialect }: Mode): Node {
  if (!states.every(isElementText)) return value;
  const command = callOf(value)?.command;
  if (command && command.trust !== 'keeps' && command.result) return value;
  const { span } = value;
  const holdsElements = dialect !== undefined || states.some(({ nesting }) => isInIsland(nesting));
  const isEscaped = span.source.edition === 'modern' && !holdsElements;
  const run = isEscaped ? runtime('markdownAsText') : runtime('markdownAsXml', 'xml');
  return { kind: 'call', run, args: [value], span };
}
