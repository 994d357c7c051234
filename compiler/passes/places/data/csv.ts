import type { Compilation } from '../../../compilation.js';
import { CSV_START, type CsvState, describeCsv, readCsv, separatorOf } from '../../../formats/csv.js';
import type { Refusal } from '../../../formats/refusals.js';
import { place } from '../../../html/place.js';
import type { Node, Routine, Text, Write } from '../../../ir/ir.js';
import type { Mode } from '../../../ir/mode.js';
import { type Ahead, END } from '../ahead.js';
import { union } from '../flow.js';
import { linesOf, warnOfJoinedList } from '../joined-list.js';
import { mayJump } from '../jumps.js';
import { type OutputSearch, searchForEnd } from '../output-search.js';
import type { Row } from '../row.js';
import { isResultOf } from '../values.js';
import { DataPlacer } from './placer.js';

const IN_FIELD: CsvState = { at: 'field' };

export class CsvPlacer extends DataPlacer<CsvState> {
  protected readonly start = [CSV_START];
  protected describe = describeCsv;
  readonly #separator: string;
  readonly #fieldEnd: RegExp;
  readonly #signs: OutputSearch;

  constructor(mode: Mode, compilation: Compilation, main: Routine) {
    super(mode, compilation, main);
    this.#separator = mode.format === 'tsv' ? '\t' : separatorOf(this.sketches.of(main.body));
    this.#fieldEnd = new RegExp(`[${this.#separator}\r\n]`);
    this.#signs = searchForEnd(new RegExp(`["${this.#separator}\r\n]`));
  }

  protected read(state: CsvState, text: string): CsvState {
    return readCsv(state, text, this.#separator);
  }

  protected sense(text: string): string {
    return this.#fieldEnd.test(text[0]) ? END : 'text';
  }

  /** A field of several pieces is one value, so that it can get quotes around all of them. */
  protected placeTogether(row: Row): boolean {
    const { flow } = this;
    const next = row.next as Node;
    if (next.kind === 'text' && this.#splitOffLastField(next, row)) return true;
    if (flow.states.some(({ at }) => at !== 'start')) return false;
    warnOfJoinedList(this.compilation, row, [linesOf(this.#separator)]);

    const region = row.takeUntil((node) => this.#signs.finds(node) || mayJump(node));
    const closing = row.next?.kind === 'text' ? row.next.text.split(this.#fieldEnd, 1)[0] : '';
    const last = closing.includes('"') ? undefined : row.takeText(this.#fieldEnd);
    if (last) region.push(last);
    const writing = region.filter((node) => this.output.finds(node));
    const isOnePiece = writing.length === 1 && writing[0].kind !== 'loop';
    if (isOnePiece || !region.some((node) => this.values.finds(node)) || row.ahead().some((sense) => sense !== END)) {
      row.putBack(...region);
      return false;
    }
    row.done.push(this.joined(region, place('inCsvField', this.#separator, writing[0].kind !== 'text')));
    flow.states = [IN_FIELD];
    return true;
  }

  /** Places a text up to its last field, which a value may go on with. */
  #splitOffLastField(node: Text, row: Row): boolean {
    const start = Math.max(...Array.from(`${this.#separator}\r\n`, (sign) => node.text.lastIndexOf(sign))) + 1;
    if (start === 0) return false;
    row.take();
    row.putBack({ ...node, text: node.text.slice(start) });
    row.done.push(this.flow.text({ ...node, text: node.text.slice(0, start) }));
    return true;
  }

  protected land(node: Write, ahead: Ahead): Node | Refusal {
    const { flow } = this;
    const { states } = flow;
    if (this.agreed(states, node.span).at === 'quoted') return this.written(node, place('inCsvQuotes'));
    if (states.some(({ at }) => at === 'closed')) return 'afterQuote';
    const isWhole = states.every(({ at }) => at === 'start') && ahead.every((sense) => sense === END);
    // A part may be empty, and then the next one starts the field.
    flow.states = isWhole ? [IN_FIELD] : union([...states, IN_FIELD]);
    // A number is no formula, also once `format` has made it a text.
    if (isWhole && isResultOf(node.value, 'format'))
      return this.written(node, place('inCsvField', this.#separator, false));
    const mayStart = states.some(({ at }) => at === 'start');
    return this.written(
      node,
      isWhole ? place('inCsv', this.#separator) : place('inCsvPart', this.#separator, mayStart),
    );
  }

  protected asFragment(): undefined {}
}
