import {
  ABSENT,
  ANY,
  BOOLEAN,
  EMPTY_SEQUENCE,
  EMPTY_TEXT,
  FALSE,
  FALSY,
  INSTANCE,
  ITERABLE,
  isWithin,
  type Kinds,
  LIST,
  NULL,
  NUMBER,
  OBJECT,
  PRESENT,
  SEQUENCE,
  TEXT,
  TIMESTAMP,
  UNDEFINED,
  ZERO,
} from './kinds.js';
import { repeatsFields, type Shape } from './shape.js';
import { LAST_TYPED_INDEX, VOCABULARY, type Word } from './vocabulary.js';

/** TypeScript multiplies out an intersection of unions. */
const MAX_INTERSECTED = 3;

/** Each set of kinds before those that it contains. */
const SCALARS: readonly [Kinds, string][] = [
  [TEXT, 'Text'],
  [NUMBER, 'Numeric'],
  [TIMESTAMP, 'Date'],
  [BOOLEAN, 'boolean'],
  [FALSY & PRESENT, 'Empty'],
  [EMPTY_TEXT, "''"],
  [ZERO, '0 | 0n'],
  [EMPTY_SEQUENCE, 'readonly never[]'],
  [FALSE, 'false'],
  [NULL | UNDEFINED, 'Nil'],
  [NULL, 'null'],
  [UNDEFINED, 'undefined'],
];

const keyOf = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name));

const isFree = ({ kinds, fields, elements }: Shape): boolean =>
  isWithin(PRESENT, kinds) && fields.size === 0 && [...elements.values()].every(isFree);

/** Writes shapes as TypeScript. */
export class Printer {
  readonly words = new Set<Word>();
  /** The declarations of the types that refer to themselves. */
  readonly trees: string[] = [];
  readonly #names = new Map<Shape, string>();
  /** The objects around the one being written. */
  readonly #open: Shape[] = [];

  /** With `awaits`, a promise may stand for any part of the data. */
  constructor(private readonly awaits = false) {}

  awaited(type: string): string {
    return this.awaits && type !== 'unknown' ? this.word('Awaitable', type) : type;
  }

  word(word: Word, ...args: string[]): string {
    this.words.add(word);
    return args.length > 0 ? `${word}<${args.join(', ')}>` : word;
  }

  /** A shape's fields as an object type. */
  members({ fields }: Shape): string {
    const lines = [...fields].map(([name, field]) => {
      const isOptional = (field.kinds & ABSENT) !== 0;
      const type = this.awaited(this.type(field));
      // TypeScript sees these on every object, where a template does not.
      const inherited = isOptional && name in Object.prototype && type !== 'unknown' ? ' | Function' : '';
      return `${keyOf(name)}${isOptional ? '?' : ''}: ${type}${inherited};`;
    });
    return lines.length > 0 ? `{\n  ${lines.join('\n').replaceAll('\n', '\n  ')}\n}` : '{}';
  }

  #membersOrName(shape: Shape): string {
    const outer = this.#open.find((other) => repeatsFields(shape, other));
    if (outer) {
      if (!this.#names.has(outer)) this.#names.set(outer, `Tree${this.#names.size ? this.#names.size + 1 : ''}`);
      return this.#names.get(outer) as string;
    }
    this.#open.push(shape);
    const members = this.members(shape);
    this.#open.pop();
    const name = this.#names.get(shape);
    if (name) this.trees.push(`type ${name} = ${members};`);
    return name ?? members;
  }

  type(shape: Shape): string {
    const { kinds, fields, elements, isSpread } = shape;
    const isOpen = isWithin(PRESENT, kinds) && [...elements.values()].every(isFree);
    if (isOpen && fields.size > 0) return `${this.#object(shape)} | ${this.word('NoFields')}`;
    if (isOpen) return 'unknown';

    const parts: string[] = [];
    const each = elements.get('each');
    const isOnlySpread = isSpread && fields.size === 0 && elements.size === 1 && isWithin(SEQUENCE | OBJECT, kinds);
    if (isOnlySpread && each?.kinds === ANY) parts.push(this.word('Records', this.#membersOrName(each)));
    else {
      if (kinds & LIST) parts.push(this.#sequence(shape));
      if (isWithin(OBJECT, kinds)) parts.push(this.#object(shape));
      else parts.push(...this.#hybrids(shape));
    }
    let left = kinds & LIST ? kinds & ~SEQUENCE : kinds;
    for (const [scalar, text] of SCALARS) {
      if (!isWithin(scalar, kinds) || !(scalar & left)) continue;
      parts.push(text in VOCABULARY ? this.word(text as Word) : text);
      left &= ~scalar;
    }
    return parts.join(' | ') || 'never';
  }

  /** What has fields, and must also serve as a text or as a sequence. */
  #hybrids(shape: Shape): string[] {
    const { kinds } = shape;
    const bases = [
      ...(kinds & INSTANCE && !isWithin(TEXT, kinds) ? [this.word('Instance')] : []),
      ...(kinds & ITERABLE && !(kinds & LIST) ? [this.#sequence(shape)] : []),
    ];
    return bases.map((base) => `(${base} & ${this.#object(shape)})`);
  }

  #object(shape: Shape): string {
    const spread = shape.isSpread && !(shape.kinds & LIST) ? shape.elements.get('each') : undefined;
    const members = [shape, spread].flatMap((part) => (part?.fields.size ? this.#membersOrName(part) : []));
    return this.word('Fields', members.join(' & ') || '{}');
  }

  #sequence({ elements }: Shape): string {
    const typed = [...elements].filter(
      ([which, element]) =>
        !isFree(element) && (typeof which !== 'number' || (which >= 0 && which <= LAST_TYPED_INDEX)),
    );
    const parts = typed.slice(0, MAX_INTERSECTED).map(([which, element]) => {
      const type = this.awaited(this.type(element));
      if (typeof which === 'number') return this.word('At', `${which}`, type);
      return this.word(which === 'last' ? 'Last' : 'Sequence', type);
    });
    return parts.join(' & ') || this.word('Sequence', 'unknown');
  }
}
