import type { BackslashError } from '../../../runtime/error.js';
import { decodeReferences } from '../../../runtime/html/references.js';
import type { Span } from '../../diagnostics/source.js';
import { commonPlace, land } from '../../html/landing.js';
import { advance } from '../../html/machine.js';
import { ELEMENT_TEXT, type Place, RAW } from '../../html/place.js';
import { disagreementAt, type Refusal, refusalAt } from '../../html/refusals.js';
import { keyOf, type State, TEXT } from '../../html/state.js';
import { isCallOf, sequence, withNull } from '../../ir/build.js';
import type { Node, Text } from '../../ir/ir.js';

/** Every state that the output may be in. They need to agree only where a value is written. */
export type States = readonly State[];

/** Made only if it is reported: a stored group may yet turn out to be data, where anything may land. */
export type Fault = () => BackslashError;

const MAX_STATES = 64;
const LOST: States = [{ at: 'lost' }];

/** Too many states become one in which no value may land, so that every search for a fixed point ends. */
export function union(states: States): States {
  if (states.length < 2) return states;
  if (states.every((state) => state === states[0])) return [states[0]];
  const distinct = [...new Map(states.map((state) => [keyOf(state), state])).values()];
  return distinct.length > MAX_STATES || distinct.some(({ at }) => at === 'lost') ? LOST : distinct;
}

export const sameStates = (a: States, b: States): boolean =>
  (a.length === 1 && b.length === 1 && a[0] === b[0]) || keyOfAll(a) === keyOfAll(b);

export const keyOfAll = (states: States): string => states.map(keyOf).sort().join();

export const isVouchedFor = (value: Node): boolean => isCallOf(value, 'safe') && value.command !== undefined;

/** The output along one path of writing: where it may end so far, and the first thing wrong with it. */
export class Flow {
  fault: Fault | undefined;

  constructor(
    public states: States,
    readonly isXml: boolean,
  ) {}

  refuse(refusal: Refusal, span: Span, value?: Node): void {
    this.fault ??= () => refusalAt(refusal, span, value !== undefined && /^(name|field)$/.test(withNull(value).kind));
  }

  disagree(span: Span, a: State, b: State): void {
    this.fault ??= () => disagreementAt(span, a, b);
  }

  move(change: (state: State) => State): void {
    this.states = union(this.states.map(change));
  }

  text(node: Text): Node {
    if (this.states[0].at === 'data') return { ...node, asData: true };
    const endsScheme = this.states.some(({ url }) => url?.part === 'after-value' && url.scheme);
    if (endsScheme && /^[\w+.\t\n\r-]*:/.test(decodeReferences(node.text))) this.refuse('splitUrl', node.span);
    const text = this.#separated(node.text);
    this.move((state) => advance(state, text, this.isXml));
    return text === node.text ? node : { ...node, text };
  }

  /** Keeps the end of a value and the text after it from closing a comment or a CDATA section between them. */
  #separated(text: string): string {
    const at = this.states.find(({ afterValue }) => afterValue)?.at;
    if (!at) return text;
    if (at === 'cdata') return text.replace(/^\]?>/, ']]><![CDATA[$&');
    return text.replace(/^(-?!?)>/, at === 'comment' || at === 'declaration' ? ' $&' : '$1&gt;');
  }

  write(value: Node, span: Span): Node {
    // A negative number would make a decrement with a minus before it, and a word or digit a reference with an `&`.
    const needsSpace = this.states.some(
      ({ script, inReference }) => script?.mode === 'code' && (script.endsInMinus || inReference),
    );
    const { fault } = this;
    const place = this.#land(value, span);
    if (!place && isVouchedFor(value)) {
      this.fault = fault;
      this.move((state) => (state.at === 'before-value' ? advance(state, 'x', this.isXml) : state));
    }
    const write: Node = { kind: 'write', value, place: place ?? RAW, span };
    return needsSpace && !isVouchedFor(value) ? sequence([{ kind: 'text', text: ' ', span }, write], span) : write;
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
