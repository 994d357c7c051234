// The engine's `JSON.stringify` is far quicker than any writer of ours, but drops digits, maps and nil. So it is given a
// copy that holds only what it writes rightly. Making that copy is the one time that a getter or `toJSON` runs.
import { CHARACTERS_PER_STEP, reserveText, spend } from '../limits.js';
import { current } from '../render.js';
import { type Instant, millisecondsOf } from '../time/instant.js';
import { entriesOf, listOf } from './collections.js';
import { hasOwnJson, serialOf } from './conversions.js';
import { descend, display } from './display.js';
import { kindOf } from './kind.js';
import { type Fields, hasOwn, isPlain, setField } from './plain.js';

/** A part that the engine would write wrongly, or one that holds such a part, as its finished text. */
class Written {
  constructor(readonly text: string) {}
}

/** A cycle goes on past any depth, so most data need not be searched for one. */
const UNWATCHED_DEPTH = 16;

/** The engine takes a longer indent for this many spaces. */
const WIDEST_NATIVE_INDENT = 10;

/** Whether the engine writes it as it displays: with no exponent. */
const isOrdinaryNumber = (number: number): boolean =>
  Math.abs(number) < 1e21 && (Math.abs(number) >= 1e-6 || number === 0);

/** Most values of most data. */
const isReady = (value: unknown): boolean =>
  typeof value === 'string' ||
  (typeof value === 'number' ? isOrdinaryNumber(value) : typeof value === 'boolean' || value === null);

function copyNumber(number: unknown): unknown {
  const digits = display(number);
  // The engine writes NaN and the infinities as `null`, which is all that JSON has for them.
  return `${+digits}` === digits ? +digits : new Written(digits);
}

class Writer {
  /** How many containers are around the value at hand. */
  #depth = 0;
  /** Those of them that are deeper than `UNWATCHED_DEPTH`. */
  readonly #watched: unknown[] = [];
  /** Within what a `toJSON` gave, a nil field is left out: that is how many of them hide one. */
  #omitsNil = false;

  constructor(private readonly indent: string) {}

  /** The text of a copy that stands inside the current containers. */
  textOf(copy: unknown): string {
    if (copy instanceof Written) return copy.text;
    const { indent } = this;
    if (!indent) return JSON.stringify(copy);
    // No tab or line break stands bare in a JSON string.
    const text =
      indent.length > WIDEST_NATIVE_INDENT
        ? JSON.stringify(copy, null, '\t').replaceAll('\t', indent)
        : JSON.stringify(copy, null, indent);
    return this.#depth ? text.replaceAll('\n', this.#lineBreak()) : text;
  }

  /** Undefined for what is to be left out of an object. */
  copy(value: unknown, key: string | number): unknown {
    if (isPlain(value) ? (value as Partial<Iterable<unknown>>)[Symbol.iterator] : !Array.isArray(value))
      return this.#copyOther(value, key);
    if (typeof (value as Fields).toJSON === 'function') return this.#copyConverted(value, key);
    return Array.isArray(value) ? this.#copyList(value, value) : this.#copyPlain(value as Fields);
  }

  #copyOther(value: unknown, key: string | number): unknown {
    return hasOwnJson(value) ? this.#copyConverted(value, key) : this.#copyByKind(serialOf(value));
  }

  #copyConverted(value: unknown, key: string | number): unknown {
    const json = serialOf(value, `${key}`);
    const omittedNil = this.#omitsNil;
    this.#omitsNil = true;
    const copy = isReady(json) ? json : this.#copyByKind(json, value);
    this.#omitsNil = omittedNil;
    // An `untrusted` render has paid for the value's fields, which may be far less.
    if (current.budget && copy !== undefined) spend(this.textOf(copy).length / CHARACTERS_PER_STEP);
    return copy;
  }

  /** `origin` is what a cycle would lead back to. */
  #copyByKind(value: unknown, origin = value): unknown {
    switch (kindOf(value)) {
      case 'nil':
        return this.#omitsNil ? undefined : null;
      case 'text':
        return `${value}`;
      case 'number':
        return copyNumber(value);
      case 'timestamp':
        millisecondsOf(value as Instant);
        return (value as Instant).toISOString();
      case 'sequence':
        return this.#copyList(listOf(value), origin);
      case 'object':
        return isPlain(value) ? this.#copyPlain(value, origin) : this.#copyEntries(value, origin);
      default:
        return value;
    }
  }

  #copyList(elements: readonly unknown[], origin: unknown): unknown {
    this.#enter(origin);
    // The engine would call the `toJSON` of an array again.
    let copy = ((elements as { toJSON?: unknown }).toJSON ? [...elements] : elements) as unknown[];
    let isNative = true;
    for (let i = 0; i < copy.length; i++) {
      const element = copy[i];
      if (isReady(element)) continue;
      if (copy === elements) copy = [...elements];
      copy[i] = this.copy(element, i) ?? null;
      isNative &&= !(copy[i] instanceof Written);
    }
    this.#payForLines(copy.length);
    return isNative
      ? this.#leave(copy)
      : this.#close(
          '[',
          copy.map((element) => this.textOf(element)),
          ']',
        );
  }

  #copyPlain(object: Fields, origin: unknown = object): unknown {
    this.#enter(origin);
    const copy = { ...object };
    let isNative = true;
    let count = 0;
    for (const key in copy) {
      const field = copy[key];
      count++;
      if (isReady(field) || !hasOwn.call(copy, key)) continue;
      const copied = this.copy(field, key);
      if (copied !== field) copy[key] = copied;
      isNative &&= !(copied instanceof Written);
    }
    this.#payForLines(count);
    return isNative ? this.#leave(copy) : this.#closeObject(Object.entries(copy));
  }

  #copyEntries(object: unknown, origin: unknown): unknown {
    this.#enter(origin);
    const copy: Fields = {};
    let isNative = true;
    const entries = entriesOf(object).map(([name, field]): [string, unknown] => {
      const key = display(name);
      const copied = isReady(field) ? field : this.copy(field, key);
      // An object would move a key that is a whole number to its front, and a `Map` may have both 1 and "1".
      isNative &&= typeof name === 'string' && !/^\d/.test(key) && !(copied instanceof Written);
      if (isNative) setField(copy, key, copied);
      return [key, copied];
    });
    this.#payForLines(entries.length);
    return isNative ? this.#leave(copy) : this.#closeObject(entries);
  }

  #closeObject(entries: readonly [string, unknown][]): Written {
    const colon = this.indent ? ': ' : ':';
    const members = [];
    for (const [key, field] of entries)
      if (field !== undefined) members.push(JSON.stringify(key) + colon + this.textOf(field));
    return this.#close('{', members, '}');
  }

  #close(opening: string, members: readonly string[], closing: string): Written {
    const lineBreak = this.#lineBreak();
    let text = '';
    for (const member of members) text += (text && ',') + lineBreak + member;
    this.#leave();
    return new Written(opening + text + (text && this.#lineBreak()) + closing);
  }

  #enter(container: unknown): void {
    if (++this.#depth <= UNWATCHED_DEPTH) return;
    if (this.#watched.includes(container)) descend(this.#watched, container);
    this.#watched.push(container);
  }

  #leave(copy?: unknown): unknown {
    if (this.#depth-- > UNWATCHED_DEPTH) this.#watched.pop();
    return copy;
  }

  #lineBreak(): string {
    return this.indent && `\n${this.indent.repeat(this.#depth)}`;
  }

  #payForLines(count: number): void {
    if (this.indent) reserveText(count * this.indent.length * this.#depth);
  }
}

/** JSON with every digit kept, nil as `null` and timestamps as ISO 8601. `indent` is the spaces for each level. */
export function toJson(value: unknown, indent = 0): string {
  if (isReady(value)) return JSON.stringify(value);
  const writer = new Writer(' '.repeat(indent));
  return writer.textOf(writer.copy(value, '') ?? null);
}
