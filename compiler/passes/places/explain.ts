import type { Compilation } from '../../compilation.js';
import type { Span } from '../../diagnostics/source.js';
import type { Node, Routine } from '../../ir/ir.js';
import { Lowering } from '../../ir/lower.js';
import { chooseMode } from '../../ir/mode.js';
import { callGraph, childrenOf } from '../../ir/walk.js';
import type { Tree, Unit } from '../../syntax/tree.js';
import { decidesAttribute } from './html/booleans.js';
import { placeValues } from './place-values.js';
import { isVouchedFor } from './values.js';
import { inWords } from './words.js';

const SAFE = 'Not escaped: `safe` writes it as it is.';
const BOOLEAN = 'A boolean attribute: it is written bare if the value is true, and left out if not.';
const STORED = 'Part of a stored group: it stays data, and is escaped where the group is written.';

/** For editors: how each value of a template and its includes is written. */
export class Escapings {
  readonly #found: { span: Span; words: string }[] = [];

  /** It throws what compiling would, unless the compilation recovers from errors. */
  constructor(compilation: Compilation, tree: Tree) {
    const mode = chooseMode(compilation, tree);
    const lower = (unit: Unit, role: Routine['role']): Routine =>
      new Lowering(compilation, mode, (nested) => lower(nested, 'gives')).main(unit, role);
    const main = placeValues(lower(tree.unit, 'writes'), mode, compilation);
    for (const { body } of callGraph(main).keys()) this.#collect(body, undefined, undefined);
  }

  /** A sentence of Markdown for each way in which the value at `span` is written: a macro may be called in several places. */
  at({ source, start, end }: Span): string[] {
    const here = this.#found.filter(
      ({ span }) => span.source.path === source.path && span.start <= end && start < span.end,
    );
    return [...new Set(here.map(({ words }) => words))];
  }

  /** `words` describe the value that `node` is part of, and `joined` the one that its pieces are written into. */
  #collect(node: Node, words: string | undefined, joined: string | undefined): void {
    if (node.kind === 'write') {
      const isPiece = joined !== undefined && node.place.writer === 'display';
      const own = isVouchedFor(node.value) ? SAFE : isPiece ? joined : inWords(node.place);
      this.#collect(node.value, own, undefined);
    } else if (node.kind === 'capture') this.#collect(node.body, undefined, words ?? STORED);
    else if (node.kind === 'if' && decidesAttribute(node)) this.#found.push({ span: node.span, words: BOOLEAN });
    else {
      const isSpelled = node.kind === 'name' || node.kind === 'field' || node.kind === 'call';
      if (words && isSpelled) this.#found.push({ span: node.span, words });
      for (const child of childrenOf(node)) this.#collect(child, words, joined);
    }
  }
}
