import { HAS_STRUCTURE, type YamlSpot } from '../../../../runtime/formats/yaml.js';
import type { PlainRule } from '../../../../runtime/formats/yaml-plain.js';
import type { Refusal } from '../../../formats/refusals.js';
import { afterIndent, describeYaml, readYaml, YAML_START, type YamlState } from '../../../formats/yaml.js';
import { type Place, place } from '../../../html/place.js';
import { sequence } from '../../../ir/build.js';
import type { Capture, Invoke, Node, Routine, Write } from '../../../ir/ir.js';
import { type Ahead, END } from '../ahead.js';
import { BRACKETED, warnOfJoinedList } from '../joined-list.js';
import { mayJump } from '../jumps.js';
import { searchForText } from '../output-search.js';
import type { Row } from '../row.js';
import { isResultOf, isVouchedFor } from '../values.js';
import { DataPlacer } from './placer.js';
import { spreadIntoBranches } from './yaml-branches.js';
import { endingsOf, indentOf, senseInYaml, withoutYaml } from './yaml-context.js';
import { companyOf, warnOfUnindentedCall, warnOfWrongIndent } from './yaml-layout.js';
import { YamlRegions } from './yaml-regions.js';

/** A block scalar's header, and what follows up to its first value. */
const HEADER = /(?<=[|>])[+-]?[ \t]*(?:#.*)?(?:\r?\n *)+$/;

/** Without the fields that are unset, which would only lengthen the module. */
const rule = <Rule extends object>(fields: Rule): Rule =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== false)) as Rule;

const mayStartBlock = ({ at, block, least, isStored }: YamlState): boolean =>
  at === 'indent' && block === 'unsettled' && least > 0 && !isStored;

export class YamlPlacer extends DataPlacer<YamlState> {
  protected readonly start = [YAML_START];
  protected read = readYaml;
  protected describe = describeYaml;
  protected sense = senseInYaml;
  readonly #regions = new YamlRegions();
  readonly #structure = searchForText(HAS_STRUCTURE);
  /** The indentation of the latest value that may have been the first of its block scalar. */
  #firstIndent: number | undefined;
  /** The same for each copy of a routine, whose body is placed only at its first call. */
  readonly #firstIndents = new Map<Routine, number | undefined>();

  override statement(node: Node, ahead: () => Ahead): Node {
    if (node.kind !== 'invoke') return super.statement(node, ahead);
    const before = this.#firstIndent;
    this.#firstIndent = undefined;
    const placed = super.statement(node, ahead) as Invoke;
    if (!this.#firstIndents.has(placed.routine)) this.#firstIndents.set(placed.routine, this.#firstIndent);
    this.#firstIndent = this.#firstIndents.get(placed.routine) ?? before;
    return placed;
  }

  protected placeTogether(row: Row): boolean {
    const { states } = this.flow;
    const next = row.next as Node;
    if (next.kind === 'text') return false;
    warnOfUnindentedCall(this.compilation, next, states, this.sketches);
    if (states.length === 1 && mayStartBlock(states[0])) return this.#placeBlockStart(row, states[0].least);
    if (states.every((state) => afterIndent(state).at === 'node') && spreadIntoBranches(row)) return true;
    if (!this.values.finds(next)) return false;
    if (states[0].depth > 0) warnOfJoinedList(this.compilation, row, BRACKETED);
    if (states.every(({ at, isStored }) => at === 'single' && !isStored)) return this.#placeSingleQuoted(row);
    return next.kind === 'write' && this.#placePlain(row, next);
  }

  /** The pieces of a plain scalar are checked together, since what is harmless in one depends on the others. */
  #placePlain(row: Row, first: Write): boolean {
    const states = this.#statesAt(first);
    if (states.some(({ at }) => at !== 'node' && at !== 'plain') || isVouchedFor(first.value)) return false;
    const region = this.#regions.takePlain(row, states[0].depth > 0);
    if (region.filter((node) => this.output.finds(node)).length === 1) {
      row.putBack(...region);
      return false;
    }
    this.agreed(states, first.span);
    row.done.push(this.joined(region, this.#inPlain(states, row.ahead())));
    return true;
  }

  #placeSingleQuoted(row: Row): boolean {
    const region = this.#regions.takeSingleQuoted(row);
    if (!region) return false;
    row.done.push(this.joined(region, place('inYamlSingleQuoted')));
    this.flow.move((state) => ({ ...state, at: 'after' }));
    return true;
  }

  /** The statements that may write a block scalar's first line take the header with them, to state the indentation there. */
  #placeBlockStart(row: Row, least: number): boolean {
    const last = row.done.at(-1);
    const header = last?.kind === 'text' && HEADER.exec(last.text);
    if (!header) return false;
    const region = row.takeUntil((node) => node.kind === 'text' || mayJump(node));
    if (region.length === 0) return false;
    this.#firstIndent = undefined;
    const placed = this.body(sequence(region, region[0].span), row.ahead);
    const indent = this.#firstIndent as number | undefined;
    const digit = (indent ?? 0) - least + 1;
    if (digit < 1 || digit > 9) row.done.push(placed);
    else {
      const { span } = placed;
      const body = sequence([{ ...last, text: header[0] }, placed], span);
      const value: Node = { kind: 'capture', body, keeps: 'text', span };
      row.done.splice(-1, 1, { ...last, text: last.text.slice(0, header.index) });
      row.done.push({ kind: 'write', value, place: place('inYamlBlockStart', indent, digit), span });
    }
    return true;
  }

  /** The states once it is known that a value starts here, after any spaces of its own. */
  #statesAt({ value }: Write): YamlState[] {
    const own = indentOf(value).first;
    return this.flow.states.map((state) =>
      afterIndent(state.at === 'indent' ? { ...state, column: state.column + own } : state),
    );
  }

  protected land(node: Write, ahead: Ahead): Node | Refusal {
    const { flow } = this;
    const states = this.#statesAt(node);
    const { at, isStored } = this.agreed(states, node.span);
    const stored = isStored ? [true] : [];
    if (at === 'block' && flow.states.some(({ block }) => block === 'unsettled')) this.#firstIndent = states[0].column;
    flow.states = states;
    if (at === 'header') return 'header';
    if (at === 'after') return 'afterQuote';
    if (at === 'double')
      return states.some(({ isEscaping }) => isEscaping) ? 'escapeSequence' : this.written(node, place('inYamlDouble'));
    if (at === 'single') return this.written(node, place('inYamlSingle', ...stored));
    if (at === 'comment') return this.written(node, place('inYamlComment', ...stored));
    if (at === 'name') return this.written(node, place('inYamlName', ...stored));
    if (at === 'block') {
      const indent = Math.max(...states.map(({ column }) => column));
      const endsLine = ahead.every((sense) => sense === END || /^line/.test(sense));
      const isIndented = isResultOf(node.value, 'indent');
      return this.written(node, place('inYamlBlock', rule({ indent, isIndented, endsLine, isStored })));
    }
    const isWhole = states.every(
      (state) => state.at === 'node' && endingsOf(state, ahead).every((how) => how === 'end'),
    );
    return isWhole ? this.#whole(node, states) : this.written(node, this.#inPlain(states, ahead));
  }

  #whole(node: Write, states: readonly YamlState[]): Node {
    const [{ column, depth, isStored }] = states;
    const isLead = states.every((state) => state.isLead && state.column === column);
    const isIndented = isResultOf(node.value, 'indent');
    const takesGroups = isLead && (isIndented || !states.some((state) => state.isItem));
    const among = isLead ? companyOf(states, this.sketches.after(node)) : undefined;
    const spot: YamlSpot = rule({
      inFlow: depth > 0,
      column: isLead ? column : undefined,
      among,
      takesGroups,
      isStored,
    });
    warnOfWrongIndent(this.compilation, node, states);
    const value = isLead && isIndented ? node.value : withoutYaml(node.value);
    // It may have written keys or items, beside which a later value stands.
    this.flow.move((state) => ({ ...state, at: 'after', least: isLead ? column + 1 : state.least }));
    return this.written({ ...node, value }, place('inYaml', spot));
  }

  /** Also moves the output past the part. */
  #inPlain(states: readonly YamlState[], ahead: Ahead): Place {
    const endings = states.flatMap((state) => endingsOf(state, ahead));
    const mayBeKey = endings.includes('key') || endings.includes('either');
    const isLead = states.some((state) => state.isLead);
    // What seems to go on with a scalar of the line before is a new one, if it is a key.
    const before = new Set(
      states.flatMap(({ tail = '' }) => (mayBeKey && isLead && tail === 'x ' ? [tail, ''] : tail)),
    );
    const plain: PlainRule = rule({
      before: [...before],
      mayBeKey,
      mayGoOn: endings.includes('more') || endings.includes('either'),
      isLead,
      inFlow: states[0].depth > 0,
      isStored: states[0].isStored,
    });
    this.flow.states = states;
    this.flow.move((state) => ({ ...state, at: 'plain', tail: 'x' }));
    return place('inYamlPlain', plain);
  }

  protected asFragment(node: Capture): Node | undefined {
    if (!this.#structure.finds(node.body)) return undefined;
    const { node: body, flow } = this.from([{ ...YAML_START, isStored: true }], () =>
      this.body(node.body, () => [END]),
    );
    const isOpen = ({ at, depth }: YamlState): boolean =>
      depth > 0 || at === 'double' || at === 'single' || at === 'lost';
    return flow.faults.length > 0 || flow.states.some(isOpen) ? undefined : body;
  }
}
