import { decodeReferences } from '../../../../runtime/html/references.js';
import type { Span } from '../../../diagnostics/source.js';
import { commonPlace, land } from '../../../html/landing.js';
import { advance } from '../../../html/machine.js';
import { ELEMENT_TEXT, type Place, RAW } from '../../../html/place.js';
import { type Refusal, refusalAt } from '../../../html/refusals.js';
import { describeState, hasReferences, type State, TEXT } from '../../../html/state.js';
import type { Node, Text, Write } from '../../../ir/ir.js';
import type { Ahead } from '../ahead.js';
import { disagreementAt, Flow, union } from '../flow.js';
import { isVariable, isVouchedFor } from '../values.js';
import { fitIntoScript } from './scripts.js';

export type States = readonly State[];

/** A `>` that means the same in this place, and is no part of a `-->`. */
function harmlessBracket(state: State, isXml: boolean): string {
  const { script, style } = state;
  if (!(script || style) || hasReferences(state, isXml)) return '&gt;';
  if (script) return script.mode === 'code' ? ' >' : '\\u003e';
  return style?.mode === 'code' ? ' >' : '\\3e ';
}

export class HtmlFlow extends Flow<State> {
  constructor(
    states: States,
    readonly isXml: boolean,
  ) {
    super(states);
  }

  refuse(refusal: Refusal, span: Span, value?: Node): void {
    this.fail(() => refusalAt(refusal, span, value !== undefined && isVariable(value)), refusal === 'unknown');
  }

  disagree(span: Span, a: State, b: State): void {
    this.fail(() => disagreementAt(span, describeState(a), describeState(b)), true);
  }

  text(node: Text): Node {
    if (this.states[0].at === 'data') return { ...node, asData: true };
    const endsScheme = this.states.some(({ url }) => url?.part === 'after-value' && url.scheme);
    if (endsScheme && /^[\w+.\t\n\r-]*:/.test(decodeReferences(node.text))) this.refuse('splitUrl', node.span);
    const text = this.#separated(node.text);
    const after = this.states.map((state) => advance(state, text, this.isXml, node.span.source.edition));
    if (after.some(({ role }) => role === 'too-late')) this.refuse('lateRefresh', node.span);
    this.states = union(after);
    return text === node.text ? node : { ...node, text };
  }

  /** Keeps the end of a value and the text after it from closing a comment or a CDATA section between them. */
  #separated(text: string): string {
    const state = this.states.find(({ afterValue }) => afterValue);
    if (!state) return text;
    if (state.at === 'cdata') return text.replace(/^\]?>/, ']]><![CDATA[$&');
    if (state.at === 'comment' || state.at === 'declaration') return text.replace(/^-?!?>/, ' $&');
    return text.replace(/(?<=^-?!?)>/, harmlessBracket(state, this.isXml));
  }

  write(value: Node, span: Span, ahead: () => Ahead): Node {
    const { faults, states } = this;
    const known = faults.length;
    const place = this.#land(value, span);
    const write: Write = { kind: 'write', value, place: place ?? RAW, span };
    if (!isVouchedFor(value)) {
      const namesProperty =
        /^in(Script|Handler)$/.test(write.place.writer) && states.some(({ script }) => script?.ending === 'property');
      if (namesProperty && span.source.edition === 'modern') this.refuse('property', span, value);
      return fitIntoScript(states, write, ahead);
    }
    if (!place) {
      faults.length = known;
      this.move((state) => (state.at === 'before-value' ? advance(state, 'x', this.isXml) : state));
    }
    return write;
  }

  #land(value: Node, span: Span): Place | undefined {
    const { states } = this;
    if (states.length === 1 && states[0] === TEXT) return ELEMENT_TEXT;
    const landings = states.map((state) => land(state, this.isXml));
    const accepted = landings.filter((landing) => typeof landing !== 'string');
    const first = landings[0];
    if (typeof first === 'string' && accepted.length === 0) return void this.refuse(first, span, value);
    let { place } = accepted[0];
    for (const [index, landing] of landings.entries()) {
      const common = typeof landing !== 'string' && commonPlace(place, landing.place);
      if (!common) return void this.disagree(span, states[landings.indexOf(accepted[0])], states[index]);
      place = common;
    }
    this.states = union(accepted.flatMap(({ after }) => after));
    return place;
  }
}
