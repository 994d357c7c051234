import type { NameRule } from '../../../runtime/html/names.js';
import { asName } from '../../html/landing.js';
import { isInConditional } from '../../html/nesting.js';
import { place } from '../../html/place.js';
import { sequence } from '../../ir/build.js';
import type { Node, Write } from '../../ir/ir.js';
import { type Flow, isVouchedFor, union } from './flow.js';
import type { Row } from './row.js';

const NAME_END = /[\t\n\f\r />=]/;

/** A value that is marked safe brings its own spaces and quotes, so it is no part of the name before it. */
const goesOn = (node: Node | undefined): boolean => node?.kind === 'write' && !isVouchedFor(node.value);

/** Takes the values and text that make one name, which is checked as a whole. `visit` places what is inside a value. */
export function placeName(flow: Flow, row: Row, visit: (value: Node) => Node): void {
  const first = row.take() as Write;
  const { span } = first;
  const states = flow.states.map((state) => asName(state) ?? state);
  const isTag = states[0].at === 'tag-name';
  const odd = states.find(({ at }) => at !== states[0].at);
  if (odd && !isVouchedFor(first.value)) flow.disagree(span, states[0], odd);

  const parts: Node[] = [first];
  let suffix = row.takeText(NAME_END);
  for (; goesOn(row.next); suffix = row.takeText(NAME_END)) parts.push(...(suffix ? [suffix] : []), row.take());

  const isRequired = isTag || (row.next?.kind === 'text' && /^\s*=/.test(row.next.text));
  const before = new Set(states.map((state) => (isTag ? state.element?.replace('/', '') : state.attribute) ?? ''));
  const comment = states.some(({ nesting }) => isInConditional(nesting)) && { inComment: true };
  const after = suffix?.text ?? '';
  const rule: NameRule = { isTag, before: [...before], after, isRequired, isXml: flow.isXml, ...comment };
  const whole: Node = { kind: 'capture', body: sequence(parts, span), keeps: 'text', span };
  const value = visit(parts.length > 1 ? whole : first.value);
  row.done.push({ kind: 'write', value, place: place('inName', rule), span }, ...(suffix ? [suffix] : []));

  const dynamicName = isRequired ? 'required' : 'optional';
  // Of the elements that a value may name, only <object> has an attribute that others lack.
  const name = isTag ? { element: 'object' } : { attribute: 'x-' };
  flow.states = union(states.map((state) => ({ ...state, ...name, dynamicName })));
}
