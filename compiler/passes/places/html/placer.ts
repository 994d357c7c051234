import type { Compilation } from '../../../compilation.js';
import { asName } from '../../../html/landing.js';
import { strayJumpAt } from '../../../html/refusals.js';
import { describeState, isElementText, type State, TEXT } from '../../../html/state.js';
import type { Capture, Jump, Node, Routine, Text, Write } from '../../../ir/ir.js';
import type { Mode } from '../../../ir/mode.js';
import type { Ahead } from '../ahead.js';
import { OFF } from '../flow.js';
import { BRACKETED, warnOfJoinedList } from '../joined-list.js';
import type { Row } from '../row.js';
import { Walk } from '../walk.js';
import { BooleanAttributes } from './booleans.js';
import { HtmlFlow, type States } from './flow.js';
import { type Opening, warnOfLeftOpen } from './left-open.js';
import { warnOfLibraryCode } from './libraries.js';
import { withXmlMarkdown } from './markdown.js';
import { bringsAttributes, placeName } from './names.js';
import { warnOfQuotedCode } from './quoted-code.js';
import { foreseeRefresh } from './refresh.js';
import { senseInScript } from './scripts.js';
import { UrlPlacer } from './urls.js';

/** A jump may stand in another part of a URL, or after another attribute, than its loop's body began. */
const roughly = (state: State): string =>
  asName(state) || state.dynamicName ? 'a tag' : describeState({ ...state, url: undefined });

/** Reads the author's text as HTML or XML. */
export class HtmlPlacer extends Walk<State, HtmlFlow> {
  protected readonly start: States = [TEXT];
  readonly #urls = new UrlPlacer(this);
  readonly #booleans: BooleanAttributes;
  readonly #openings: Opening[] = [];
  /** How many stored groups are around the statement that is being placed. */
  #groupDepth = 0;

  constructor(
    private readonly mode: Mode,
    compilation: Compilation,
  ) {
    super(compilation);
    this.#booleans = new BooleanAttributes(mode, compilation);
  }

  place(template: Routine): Routine {
    const { main, ends } = this.run(template);
    warnOfLeftOpen(this.compilation, ends, this.#openings, this.mode.isXml);
    return main;
  }

  protected newFlow(states: States): HtmlFlow {
    return new HtmlFlow(states, this.mode.isXml);
  }

  protected sense = senseInScript;

  protected looksAhead(): boolean {
    return this.flow.states.some(({ script }) => script);
  }

  protected placeTogether(row: Row): boolean {
    const { flow } = this;
    const next = row.next as Node;
    if (next.kind === 'text') {
      if (this.#groupDepth === 0) this.#openings.push({ text: next as Text, state: flow.states[0] });
      return this.#booleans.rewrite(flow, row);
    }
    if (flow.states[0] === TEXT && flow.states.length === 1) return false;
    if (next.kind === 'write' && flow.states.every(asName)) {
      placeName(flow, row, this.visit);
      return true;
    }
    this.#booleans.check(flow, next);
    const [{ script, style, attributeKind }] = flow.states;
    if ((script || style) && attributeKind !== 'expression') {
      if (script) warnOfJoinedList(this.compilation, row, BRACKETED);
      warnOfQuotedCode(this.compilation, flow.states, row);
    }
    foreseeRefresh(flow, row);
    return this.#urls.place(flow, row);
  }

  protected write(node: Write, ahead: () => Ahead): Node {
    const { flow, mode } = this;
    const value = this.visit(node.value);
    if (this.#groupDepth === 0 && bringsAttributes(node))
      this.compilation.warn(
        'stray-attributes',
        node.span,
        'this is not between the attributes of a tag, so its attributes are written as text',
      );
    warnOfLibraryCode(this.compilation, flow.states, node);
    return flow.write(
      mode.isXml && mode.usesMarkdown ? withXmlMarkdown(value, flow.states, mode) : value,
      node.span,
      ahead,
    );
  }

  protected override checkJump(jump: Jump, starts: States): void {
    const places = starts.map(roughly);
    const stray = this.flow.states.find((state) => !places.includes(roughly(state)));
    if (stray && places[0] !== roughly({ at: 'lost' }))
      this.flow.fail(() => strayJumpAt(jump.span, jump.how, roughly(stray), places[0]));
  }

  /** A stored group is markup if it ends in element text, and data otherwise. */
  protected capture(node: Capture): Node {
    const from = (states: States): { node: Node; flow: HtmlFlow } => this.from(states, () => this.body(node.body));
    this.#groupDepth++;
    let result = from(node.keeps === 'markup' ? this.start : OFF);
    const asData = node.keeps === 'markup' && !result.flow.states.every(isElementText);
    if (asData) result = from([{ at: 'data' }]);
    this.#groupDepth--;
    this.report(result.flow);
    return { ...node, body: result.node, asData };
  }
}
