import { extensionOf } from '../../../files/format.js';
import { describeJson, JSON_START, type JsonState, readJson } from '../../../formats/json.js';
import type { Refusal } from '../../../formats/refusals.js';
import { place } from '../../../html/place.js';
import type { Capture, Node, Write } from '../../../ir/ir.js';
import type { Ahead } from '../ahead.js';
import { BRACKETED, warnOfJoinedList } from '../joined-list.js';
import type { Row } from '../row.js';
import { callOf, isResultOf } from '../values.js';
import { slipIn } from './json-slips.js';
import { DataPlacer } from './placer.js';

export class JsonPlacer extends DataPlacer<JsonState> {
  protected readonly start = [JSON_START];
  protected read = readJson;
  protected describe = describeJson;

  protected sense(text: string): string {
    return /^\s*:/.test(text) ? 'colon' : /^\s*[[{"]/.test(text) ? 'opening' : 'text';
  }

  protected placeTogether(row: Row): boolean {
    const next = row.next as Node;
    if (next.kind === 'write' && !this.#isList(next.value)) warnOfJoinedList(this.compilation, row, BRACKETED);
    if (next.kind !== 'text' && !this.isInGroup && this.flow.states.every(({ at }) => at === 'value'))
      this.#warnOfSlip(next, row);
    return false;
  }

  #warnOfSlip(node: Node, row: Row): void {
    const { sketches, compilation } = this;
    const last = row.done.at(-1);
    const following = [row.peek(1), row.peek(2)];
    const end = following.findIndex((next) => next?.kind !== 'text' && next?.kind !== 'write');
    const slip = slipIn(node, {
      before: last?.kind === 'text' ? last.text.slice(-200) : '',
      after: following
        .slice(0, end < 0 ? undefined : end)
        .map((next) => sketches.of(next as Node))
        .join(''),
      sketches,
      allowsLastComma: /^json[c5]$/.test(extensionOf(compilation.files.main.name)),
    });
    if (slip) compilation.warn('invalid-json', node.span, ...slip);
  }

  protected land(node: Write, ahead: Ahead): Node | Refusal {
    const { flow } = this;
    const { at } = this.agreed(flow.states, node.span);
    if (flow.states.some(({ held }) => held === '\\')) return 'escapeSequence';
    if (flow.states.some(({ held }) => held === '/')) return 'afterSlash';
    // No value starts with the slash that would close a comment, but an empty one leaves the star for the text after it.
    if (at === 'line' || at === 'block') return this.written(node, place('inJsonComment', at === 'block'));
    if (at !== 'value')
      return this.written(
        node,
        flow.states.some((state) => state.at === "'") ? place('inJsonString', true) : place('inJsonString'),
      );
    if (ahead.includes('colon')) return this.written(node, place('inJsonKey'));
    return this.written(node, this.#isList(node.value) ? place('inJson', true) : place('inJson'));
  }

  /** As in `\items | map {\_ | json} | join ", "`, which is empty if there are no items. */
  #isList(value: Node): boolean {
    const items = isResultOf(value, 'join') ? callOf(value)?.args[1] : undefined;
    const each = items && isResultOf(items, 'map') ? callOf(items)?.args[0] : undefined;
    if (each?.kind !== 'lambda') return false;
    const { body } = each;
    const made = body.kind === 'invoke' ? body.routine.body : body;
    return isResultOf(made, 'json') || (made.kind === 'capture' && this.#opensAsJson(made));
  }

  #opensAsJson({ body }: Capture): boolean {
    return this.lookahead.of(body).includes('opening');
  }

  protected asFragment(node: Capture): Node | undefined {
    if (!this.#opensAsJson(node)) return undefined;
    const { node: body, flow } = this.from(this.start, () => this.body(node.body));
    return flow.faults.length > 0 || flow.states.some(({ at }) => at !== 'value') ? undefined : body;
  }
}
