/** The types that declarations are written in. Each declaration repeats those it needs, so that it imports nothing. */
export const VOCABULARY = {
  Nil: 'type Nil = null | undefined;',
  Text: `/** A string, or what \`safe\` gives. */
type Text = string | { readonly trust: string; readonly text: string; readonly html: string };`,
  Numeric: `/** A number, a bigint or a decimal.js value. */
type Numeric = number | bigint | { isFinite(): boolean; toDecimalPlaces(): unknown };`,
  Sequence: `/** An array, a set or a typed array. */
type Sequence<T> = readonly T[] | ReadonlySet<T> | (ArrayBufferView & ArrayLike<T>);`,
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

export const LAST_TYPED_INDEX = 3;

/** The declarations of these words, and of those that they use in turn. */
export function declareWords(words: ReadonlySet<Word>): string[] {
  const all = Object.keys(VOCABULARY) as Word[];
  const needed = new Set(words);
  for (const word of needed) {
    const names = VOCABULARY[word].slice(VOCABULARY[word].indexOf('=')).split(/\W+/);
    for (const other of all) if (names.includes(other)) needed.add(other);
  }
  return all.filter((word) => needed.has(word)).map((word) => VOCABULARY[word]);
}
