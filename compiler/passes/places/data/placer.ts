import type { Compilation } from '../../../compilation.js';
import type { Span } from '../../../diagnostics/source.js';
import { type Refusal, refusalAt } from '../../../formats/refusals.js';
import { type Place, RAW } from '../../../html/place.js';
import { constant, helper } from '../../../ir/build.js';
import type { Capture, Loop, Node, Routine, Text, Write } from '../../../ir/ir.js';
import type { Mode } from '../../../ir/mode.js';
import { type Ahead, anyOf, followedBy } from '../ahead.js';
import { type AnyState, disagreementAt, Flow, OFF, sameStates, union } from '../flow.js';
import { searchForOutput, searchForValues } from '../output-search.js';
import { asOneValue, builtInOf, isVouchedFor } from '../values.js';
import { Walk } from '../walk.js';
import { splitAtSeparator } from './separators.js';
import { Sketches } from './sketch.js';

class DataFlow<State extends AnyState> extends Flow<State> {
  constructor(
    states: readonly State[],
    private readonly read: (state: State, text: string) => State,
  ) {
    super(states);
  }

  text(node: Text): Node {
    this.move((state) => this.read(state, node.text));
    return node;
  }
}

/** What JSON, YAML and CSV share. */
export abstract class DataPlacer<State extends AnyState> extends Walk<State, Flow<State>> {
  protected readonly values = searchForValues();
  protected readonly output = searchForOutput();
  protected readonly sketches: Sketches;
  /** A stored group is being tried as a piece of the format, which it may not be meant as. */
  protected isInGroup = false;

  constructor(
    private readonly mode: Mode,
    compilation: Compilation,
    main: Routine,
  ) {
    super(compilation);
    this.sketches = new Sketches(main);
  }

  protected abstract read(state: State, text: string): State;
  /** For messages: "the value is in …". */
  protected abstract describe(state: State): string;
  /** Gives a value the writer of its place, and moves the output past it. */
  protected abstract land(node: Write, ahead: Ahead): Node | Refusal;
  /** A stored group as a piece of the format, if it is one. */
  protected abstract asFragment(node: Capture): Node | undefined;

  protected newFlow(states: readonly State[]): Flow<State> {
    return new DataFlow(states, (state, text) => this.read(state, text));
  }

  protected looksAhead(): boolean {
    return this.flow.states[0].at !== 'off';
  }

  /** The result of the command that is named after the format gets a mark, so that it is not escaped again. */
  override statement(node: Node, ahead: () => Ahead): Node {
    const placed = super.statement(node, ahead);
    const name = builtInOf(node);
    const isOwn = (name === 'yaml' || name === 'csv') && name === this.mode.format?.replace('tsv', 'csv');
    return isOwn ? helper('fitFor', [constant(name, node.span), placed], node.span) : placed;
  }

  protected write(node: Write, ahead: () => Ahead): Node {
    const { flow } = this;
    const [{ at }] = flow.states;
    if (at === 'off') return this.written(node, RAW);
    const known = flow.faults.length;
    const landed = at === 'lost' ? 'unknown' : this.land(node, ahead());
    if (isVouchedFor(node.value)) flow.faults.length = known;
    else if (typeof landed !== 'string') return landed;
    else flow.fail(() => refusalAt(landed, node.span), at === 'lost');
    return this.written(node, RAW);
  }

  protected written({ value, span }: Pick<Write, 'value' | 'span'>, place: Place): Write {
    return { kind: 'write', value: this.visit(value), place, span };
  }

  /** Several statements as one value. */
  protected joined(region: readonly Node[], place: Place): Write {
    const { span } = region.find((node) => this.values.finds(node)) ?? region[0];
    return this.written({ value: asOneValue(region, span), span }, place);
  }

  /** The first of `states`, which must all be written to in the same way. */
  protected agreed(states: readonly State[], span: Span): State {
    const places = states.map((state) => this.describe(state));
    const other = places.find((where) => where !== places[0]);
    if (other) this.flow.fail(() => disagreementAt(span, places[0], other), true);
    return states[0];
  }

  /** Any other stored group is data as a whole. */
  protected capture(node: Capture): Node {
    const { isInGroup } = this;
    this.isInGroup = true;
    const fragment = node.keeps === 'markup' ? this.asFragment(node) : undefined;
    this.isInGroup = isInGroup;
    if (fragment) return { ...node, body: fragment };
    const { node: body, flow } = this.from(OFF, () => this.body(node.body));
    this.report(flow);
    return { ...node, body, keeps: this.mode.usesMarkdown ? node.keeps : 'text' };
  }

  /** A separator that is written between all rounds ends each value before it, which a mere condition would not. */
  protected override loop(node: Loop, ahead: () => Ahead): Node {
    const { flow, lookahead } = this;
    const split = splitAtSeparator(node, this.output);
    if (!split) return super.loop(node, ahead);
    const over = this.visit(node.over);
    const entry = flow.states;
    const after = (): Ahead =>
      anyOf(lookahead.of(split.separator), followedBy(lookahead.of(node.otherwise), ahead()), ahead());
    for (let starts = entry; ; ) {
      flow.states = starts;
      const rest = this.body(split.rest, after);
      const ends = flow.states;
      flow.text(split.separator);
      const next = union([...starts, ...flow.states]);
      if (sameStates(next, starts)) {
        flow.states = union([...entry, ...ends]);
        return { ...node, over, body: split.rejoin(rest), otherwise: this.body(node.otherwise, ahead) };
      }
      starts = next;
    }
  }
}
