import type { Node, Text } from '../../../ir/ir.js';
import { mayJump } from '../jumps.js';
import { type OutputSearch, searchForEnd } from '../output-search.js';
import type { Row } from '../row.js';

/** What ends a plain scalar, outside brackets and inside them. */
const SCALAR_END = [/[ \t]*[\r\n]|[ \t]+#|:(?=\s)/, /[ \t]*[\r\n,[\]{}]|[ \t]+#|:(?=[\s,[\]{}])/];
/** What may end one in a branch, a loop or a macro, whose neighbours are not known. */
const MAY_END = [/[\r\n]|(^|[ \t])#|:(\s|$)/, /[\r\n,[\]{}]|(^|[ \t])#|:(\s|$)/];
const QUOTED_END = /['\r\n]/;

function takeScalar(row: Row, inner: OutputSearch, end: RegExp): Node[] {
  const ends = (node: Node): boolean =>
    node.kind === 'text' ? end.test(node.text) : inner.finds(node) || mayJump(node);
  const region = row.takeUntil(ends);
  const last = row.takeText(end);
  return last ? [...region, last] : region;
}

/** Takes from a row the statements that make one scalar. */
export class YamlRegions {
  readonly #plainEnds = MAY_END.map(searchForEnd);
  readonly #quotedEnds = searchForEnd(QUOTED_END);

  /** As much as is sure to belong to the plain scalar that the next value is part of. */
  takePlain(row: Row, inFlow: boolean): Node[] {
    const region = takeScalar(row, this.#plainEnds[+inFlow], SCALAR_END[+inFlow]);
    const last = region.at(-1);
    if (last?.kind !== 'text' || row.next?.kind === 'text') return region;
    // Whether a last colon or space is part of the scalar depends on what follows.
    const kept = last.text.replace(/(?<![: \t])[: \t]+$/, '');
    row.putBack({ ...last, text: last.text.slice(kept.length) });
    return [...region.slice(0, -1), ...(kept ? [{ ...last, text: kept }] : [])];
  }

  /** All between the single quotes around the next value, if both are in this row. The quotes are taken out. */
  takeSingleQuoted(row: Row): Node[] | undefined {
    const opening = row.done.at(-1);
    if (opening?.kind !== 'text' || !/(^|[^'])'[^'\r\n]*$/.test(opening.text)) return undefined;
    const region = takeScalar(row, this.#quotedEnds, QUOTED_END);
    const closing = row.next;
    if (closing?.kind !== 'text' || !/^'(?!')/.test(closing.text)) return void row.putBack(...region);
    const start = row.takeBack("'") as Text;
    row.done[row.done.length - 1] = { ...opening, text: opening.text.slice(0, -start.text.length - 1) };
    row.take();
    row.putBack({ ...closing, text: closing.text.slice(1) });
    return start.text ? [start, ...region] : region;
  }
}
