import { attributeKind } from '../../../../runtime/html/attribute-kinds.js';
import type { NameRule } from '../../../../runtime/html/names.js';
import { OTHER_ATTRIBUTE } from '../../../html/attributes.js';
import { asName } from '../../../html/landing.js';
import { isInConditional, withUnknownTag } from '../../../html/nesting.js';
import { place } from '../../../html/place.js';
import type { State } from '../../../html/state.js';
import type { Node, Write } from '../../../ir/ir.js';
import { union } from '../flow.js';
import type { Row } from '../row.js';
import { asOneValue, isResultOf, isVouchedFor } from '../values.js';
import type { HtmlFlow } from './flow.js';

const NAME_END = /[\t\n\f\r />=]/;

export const bringsAttributes = (node: Node): boolean => node.kind === 'write' && isResultOf(node.value, 'attributes');

/** A value that brings its own spaces and quotes is no part of the name before it. */
const goesOn = (node: Node | undefined): boolean =>
  node?.kind === 'write' && !isVouchedFor(node.value) && !bringsAttributes(node);

/** As in `@\event="…"`: the author has made the attribute a library's code, and the value only says for what. */
const namesEvent = ({ attribute = '' }: State): boolean =>
  /[:@.]$/.test(attribute) && attributeKind(`${attribute}x`) === 'expression';

/** Takes the values and text that make one name, which is checked as a whole. `visit` places what is inside a value. */
export function placeName(flow: HtmlFlow, row: Row, visit: (value: Node) => Node): void {
  const first = row.take() as Write;
  const { span } = first;
  const isList = bringsAttributes(first);
  const last = row.done.at(-1);
  if (isList && !(last?.kind === 'text' && /\s$/.test(last.text)))
    row.done.push(flow.text({ kind: 'text', text: ' ', span }));
  const states = flow.states.map((state) => asName(state) ?? state);
  const isTag = states[0].at === 'tag-name';
  const odd = states.find(({ at }) => at !== states[0].at);
  if (odd && !isVouchedFor(first.value)) flow.disagree(span, states[0], odd);

  const parts: Node[] = [first];
  let suffix = row.takeText(NAME_END);
  for (; goesOn(row.next); suffix = row.takeText(NAME_END)) parts.push(...(suffix ? [suffix] : []), row.take());

  const isRequired = isTag || (row.next?.kind === 'text' && /^\s*=/.test(row.next.text));
  const isEvent = span.source.edition === 'modern' && states.every(namesEvent);
  const before = new Set(states.map((state) => (isTag ? state.element?.replace('/', '') : state.attribute) ?? ''));
  const rule: NameRule = {
    isTag,
    before: isEvent ? [OTHER_ATTRIBUTE] : [...before],
    after: suffix?.text ?? '',
    isRequired,
    isXml: flow.isXml,
    ...(states.some(({ nesting }) => isInConditional(nesting)) && { inComment: true }),
    ...(span.source.edition === 'modern' && { knowsLibraries: true }),
  };
  const value = visit(asOneValue(parts, span));
  row.done.push({ kind: 'write', value, place: place('inName', rule), span }, ...(suffix ? [suffix] : []));

  const dynamicName = isRequired ? 'required' : 'optional';
  flow.states = union(
    states.map((state): State => {
      // Of the elements that a value may name, only <object> has an attribute that others lack.
      if (isTag) return { ...state, element: 'object', nesting: withUnknownTag(state.nesting), dynamicName };
      // A script's first type counts, and the list may hold one.
      const scriptType = isList && state.element === 'script' ? (state.scriptType ?? 'script') : state.scriptType;
      return { ...state, attribute: isEvent ? '@x' : OTHER_ATTRIBUTE, scriptType, dynamicName };
    }),
  );
  if (row.next && bringsAttributes(row.next)) row.putBack({ kind: 'text', text: ' ', span });
}
