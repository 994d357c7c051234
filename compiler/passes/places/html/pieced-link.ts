import type { LinkKind } from '../../../../runtime/html/markup.js';
import type { LinkPlan } from '../../../../runtime/html/pieced-link.js';
import type { Span } from '../../../diagnostics/source.js';
import { constant, helper, itemsOf, operation } from '../../../ir/build.js';
import type { Node } from '../../../ir/ir.js';

const QUICK_KINDS: readonly LinkKind[] = ['link', 'source', 'sources', 'path'];

/** A URL that is only texts and values, as a value that is quicker to write than a stored group. */
export function piecedLink(body: Node, kind: LinkKind, span: Span): Node | undefined {
  if (!QUICK_KINDS.includes(kind)) return undefined;
  const texts = [''];
  const inQuery: boolean[] = [];
  const values: Node[] = [];
  let isQuery = false;
  for (const item of itemsOf(body)) {
    if (item.kind === 'write') {
      values.push(item.value);
      inQuery.push(isQuery);
      texts.push('');
    } else if (item.kind === 'text') {
      for (const character of item.text) {
        if (`<>"'`.includes(character) || (character === '&' && !isQuery)) return undefined;
        isQuery =
          character === '?' || character === '#' || (isQuery && !(kind === 'sources' && /[\t\n\f\r ]/.test(character)));
      }
      texts[values.length] += item.text;
    } else return undefined;
  }
  // A question mark after a candidate's URL begins no query.
  if (kind === 'sources' && /[^\s,]\s+[^\s,]*[?#]/.test(texts.join('@'))) return undefined;
  const plan: LinkPlan = { texts, inQuery };
  return helper('linkOf', [constant(plan, span), operation('array', values, span)], span);
}
