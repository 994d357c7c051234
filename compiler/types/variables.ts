import type { Source } from '../diagnostics/source.js';
import type { Tree, Variable } from '../syntax/tree.js';
import { Analysis } from './analysis.js';
import { Printer } from './printer.js';
import { type Shape, shapeOf } from './shape.js';
import type { Slot } from './slot.js';
import type { Value } from './values.js';

/** Of a macro's calls, the first few tell enough. */
const MAX_READS = 8;
/** Values that the template makes can hold each other many times over. */
const MAX_DEPTH = 3;

const NO_PARTS = { fields: new Map(), elements: new Map(), isSpread: false, isCut: false, holdsCut: false };

export interface VariableType {
  /** As far as the part that was asked for: `user.address` of `\user.address.city`. */
  readonly name: string;
  /** TypeScript, in the words of the declarations, such as `Sequence<Fields<{ price: Numeric }>>`. */
  readonly type: string;
  /** The fields that are read from it anywhere in the template, sorted. */
  readonly fields: readonly string[];
}

/** For editors: what is inferred of each variable where it is read. */
export class VariableTypes {
  /** The names that the template reads from its data, sorted. */
  readonly names: readonly string[];
  readonly #reads = new Map<Variable, (readonly Value[])[]>();
  readonly #shapes = new Map<Slot, Shape>();

  constructor(tree: Tree) {
    const analysis = new Analysis((node, values) => {
      const reads = this.#reads.get(node) ?? [];
      if (reads.length < MAX_READS) this.#reads.set(node, [...reads, values]);
    });
    const data = analysis.run(tree.unit);
    // From the last, since a macro can call only those before it.
    for (const macro of tree.macros.toReversed()) analysis.runUncalled(macro);
    this.names = [...data.fields.keys()].sort();
  }

  /** For the part of a variable's dotted name that `offset` is in, or at the end of. */
  at(source: Source, offset: number): VariableType | undefined {
    const found = [...this.#reads].filter(([node]) => node.source === source && isSpelledAt(node, offset));
    if (found.length === 0) return undefined;
    const [[{ name, fields, end }]] = found;
    const index = Math.max(0, fields.length - (source.text.slice(offset, end).split('.').length - 1));
    const value = found.flatMap(([, reads]) => reads.flatMap((values) => values[index] ?? []));
    const printer = new Printer();
    const type = this.#print(value, printer, 0);
    return {
      name: [name, ...fields.slice(0, index)].join('.'),
      type: [type, ...printer.trees].join('\n\n'),
      fields: [...new Set(value.flatMap(fieldsOf))].sort(),
    };
  }

  #shapeOf(slot: Slot): Shape {
    let root = slot;
    while (root.parent) root = root.parent;
    if (!this.#shapes.has(root)) shapeOf(root, this.#shapes);
    return this.#shapes.get(slot) ?? shapeOf(slot);
  }

  #print(value: Value, printer: Printer, depth: number): string {
    if (depth > MAX_DEPTH) return 'unknown';
    const inner = (part: Value): string => this.#print(part, printer, depth + 1);
    const types = value.flatMap((source) => {
      if (source.from === 'data') return printer.type(this.#shapeOf(source.slot));
      if (source.from === 'template') return printer.type({ ...NO_PARTS, kinds: source.kinds });
      if (source.from === 'list') return `Sequence<${inner(source.each)}>`;
      if (source.from === 'operand') return [];
      return `{ ${[...source.fields].map(([name, field]) => `${name}: ${inner(field)}`).join('; ')} }`;
    });
    return types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ') || 'unknown';
  }
}

/** The reader makes up some reads, whose spans hold other text. */
const isSpelledAt = ({ source, start, end, name }: Variable, offset: number): boolean =>
  start <= offset && offset <= end && source.text.slice(start, end).includes(name);

function fieldsOf(source: Value[number]): string[] {
  if (source.from === 'data') return [...source.slot.fields.keys()];
  return source.from === 'record' ? [...source.fields.keys()] : [];
}
