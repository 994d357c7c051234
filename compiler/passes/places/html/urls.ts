import type { LinkKind } from '../../../../runtime/html/markup.js';
import { isCheckedWhole } from '../../../html/attributes.js';
import { afterText } from '../../../html/landing.js';
import { advance } from '../../../html/machine.js';
import { place } from '../../../html/place.js';
import type { State } from '../../../html/state.js';
import { afterUrlValue, type UrlState } from '../../../html/url.js';
import { sequence } from '../../../ir/build.js';
import type { Node } from '../../../ir/ir.js';
import { mayJump } from '../jumps.js';
import { type OutputSearch, searchForText, searchForValues } from '../output-search.js';
import type { Row } from '../row.js';
import type { Walk } from '../walk.js';
import type { HtmlFlow, States } from './flow.js';
import { piecedLink } from './pieced-link.js';

/**
 * Places the values of URL attributes. Where the author's text does not settle the scheme and the `?`, the rest of the
 * attribute becomes one value, in which they are found while rendering.
 */
export class UrlPlacer {
  readonly #values = searchForValues();
  readonly #quotes: Record<string, OutputSearch> = { '"': searchForText(/"/), "'": searchForText(/'/) };

  constructor(private readonly walk: Walk<State, HtmlFlow>) {}

  /** Takes what is next in `row`, if it is in a URL that is not settled. */
  place(flow: HtmlFlow, row: Row): boolean {
    const state = flow.states[0];
    const { quote, url } = state;
    const first = row.next as Node;
    if (!url || !quote || first.kind === 'text' || (url.part !== 'start' && url.part !== 'path')) return false;
    const isSame = (other: State): boolean =>
      other.url?.part === url.part && other.quote === quote && other.attributeKind === state.attributeKind;
    const ends = (node: Node): boolean => this.#quotes[quote].finds(node) || mayJump(node);
    if (!flow.states.every(isSame) || ends(first)) return false;

    const region = row.takeUntil(ends);
    const last = row.takeText(new RegExp(quote));
    if (last) region.push(last);
    if (!this.#placeOneByOne(flow, row, region)) this.#placeWhole(flow, row, region);
    return true;
  }

  /** Places statements one by one as if they began in `states`, leaving the output where it is. */
  #attempt(states: States, nodes: readonly Node[]): { node: Node[]; flow: HtmlFlow } {
    return this.walk.from(states, () => nodes.map(this.walk.visit));
  }

  #placeOneByOne(flow: HtmlFlow, row: Row, region: readonly Node[]): boolean {
    const firstValue = region.findIndex((node) => this.#values.finds(node));
    const lead = this.#attempt(flow.states, firstValue < 0 ? region : region.slice(0, firstValue));
    const rest = region.slice(lead.node.length);
    const isOpen = ({ url }: State): boolean => url?.part === 'start';
    // The branches or the macro that make up a whole URL each check their own.
    const checksItself = rest.length === 1 && lead.flow.states.every((state) => isOpen(state) && !state.url?.scheme);
    if (rest.length > 0 && lead.flow.states.some(isOpen) && !(checksItself && rest[0].kind !== 'write')) return false;
    const tail = this.#attempt(lead.flow.states, rest);
    if (lead.flow.faults.length > 0 || tail.flow.faults.length > 0) return false;
    row.done.push(sequence([...lead.node, ...tail.node], region[0].span));
    flow.states = tail.flow.states;
    return true;
  }

  #placeWhole(flow: HtmlFlow, row: Row, region: readonly Node[]): void {
    const [state] = flow.states;
    const url = state.url as UrlState;
    const [first] = region;
    const { span } = region.find((node) => this.#values.finds(node)) ?? first;
    const hasBegun = flow.states.some((other) => other.url?.scheme);
    const start = hasBegun ? row.takeBack(state.quote as string) : undefined;
    if (hasBegun && !start) flow.refuse('splitUrl', span);

    const kind = (url.part === 'path' ? 'path' : state.attributeKind) as LinkKind;
    const isOneValue = !start && region.length === 1 && first.kind === 'write' && !isCheckedWhole(kind);
    const body = sequence(start ? [start, ...region] : region, span);
    const whole = isOneValue ? first.value : piecedLink(body, kind, span);
    const value = this.walk.visit(whole ?? { kind: 'capture', body, keeps: 'link', span });
    row.done.push({ kind: 'write', value, place: kind === 'link' ? place('inLink') : place('inLink', kind), span });

    const texts = region.map((node) => (node.kind === 'text' ? node.text : '')).join('');
    flow.move((other) => afterText(advance({ ...other, url: afterUrlValue(url) }, texts, flow.isXml)));
  }
}
