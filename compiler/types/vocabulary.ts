/** The types that declarations are written in. Each declaration repeats those it needs, so that it imports nothing. */
export const VOCABULARY = {
  Nil: 'type Nil = null | undefined;',
  Text: `/** A string, what \`safe\` gives, or an instance with a text of its own. */
type Text = string | { readonly trust: string; readonly text: string; readonly html: string } | Instance;`,
  // Every value has a `toString`, but a type whose members are all optional takes only what declares one of them.
  Instance: `/** An object that declares \`toString\`, such as a URL, and is no number, date or sequence. */
type Instance =
  | { toString?(): string; toFixed?: never; getTime?: never; [Symbol.iterator]?: never; [Symbol.toStringTag]?: never }
  | { toJSON(...args: any[]): unknown; toDecimalPlaces?: never; getTime?: never; [Symbol.iterator]?: never };`,
  Empty: `/** What a test takes for false. */
type Empty = Nil | false | '' | 0 | 0n | readonly never[];`,
  Numeric: `/** A number, a bigint, or a value of a library such as decimal.js or big.js. */
type Numeric = number | bigint | { toFixed(): string };`,
  Sequence: `/** An array, or any other iterable but a string or a map. */
type Sequence<T> = readonly T[] | (Iterable<T> & object & ({ get?: never } | { clear?: never }));`,
  Awaitable: 'type Awaitable<T> = T | PromiseLike<T>;',
  At: `/** A sequence with a \`T\` at an index. */
type At<Index extends 0 | 1 | 2 | 3, T> =
  | Sequence<T>
  | readonly [...[[], [unknown?], [unknown?, unknown?], [unknown?, unknown?, unknown?]][Index], T?, ...unknown[]];`,
  Last: `/** A sequence that ends in a \`T\`. */
type Last<T> = Sequence<T> | readonly [...unknown[], T];`,
  // Only an index signature of `any` takes interfaces and class instances. Only arrays have `Symbol.unscopables`.
  OtherFields: `/** Any object but an array. */
type OtherFields = { readonly [name: string]: any; readonly [Symbol.unscopables]?: never };`,
  AnyMap: 'type AnyMap = ReadonlyMap<unknown, unknown>;',
  Fields: `/** An object with these fields and any others, or a map. */
type Fields<T> = (T & OtherFields) | AnyMap;`,
  NoFields: `/** A value that is no object. */
type NoFields = Text | Numeric | boolean | Date | Sequence<unknown> | Nil;`,
  Records: `/** What a loop without \`\\in\` takes: a sequence of objects, or one object. */
type Records<T> = Sequence<Fields<T> | NoFields> | Fields<T>;`,
};

export type Word = keyof typeof VOCABULARY;

/** What differs for a module that awaits its data. */
const AWAITING: Partial<typeof VOCABULARY> = {
  Sequence: `/** An array, an async iterable, or any other iterable but a string or a map. */
type Sequence<T> = readonly T[] | AsyncIterable<T> | (Iterable<T> & object & ({ get?: never } | { clear?: never }));`,
  // A promise must not pass for an object that lacks the optional fields. Its tag is declared as any string.
  OtherFields: `/** Any object but an array or a promise. */
type OtherFields = {
  readonly [name: string]: any;
  readonly [Symbol.unscopables]?: never;
  readonly [Symbol.toStringTag]?: Capitalize<string>;
};`,
  Records: VOCABULARY.Records.replace('Fields<T> | NoFields', 'Awaitable<$&>'),
};

export const LAST_TYPED_INDEX = 3;

/** The declarations of these words, and of those that they use in turn. */
export function declareWords(words: ReadonlySet<Word>, awaits: boolean): string[] {
  const texts = awaits ? { ...VOCABULARY, ...AWAITING } : VOCABULARY;
  const all = Object.keys(VOCABULARY) as Word[];
  const needed = new Set(words);
  for (const word of needed) {
    const names = texts[word].slice(texts[word].indexOf('=')).split(/\W+/);
    for (const other of all) if (names.includes(other)) needed.add(other);
  }
  return all.filter((word) => needed.has(word)).map((word) => texts[word]);
}
