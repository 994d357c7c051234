// The language's one rule of scope. Lowering, type inference and the warnings each keep their own meaning for a name.

/** What a call, an iteration or a lambda opens. */
export interface Frame<Meaning, Element = never> {
  readonly names: ReadonlyMap<string, Meaning>;
  /** A loop's element whose fields are variables, behind `names`. */
  readonly spread?: Element;
  readonly outer?: Frame<Meaning, Element>;
}

export interface Meanings<Meaning, Element> {
  /** Of a name that no frame binds: a global, or the data's. */
  outermost(name: string): Meaning;
  /** Of a name that is the element's field if it has one, and otherwise means `outer`. */
  fieldOr(element: Element, name: string, outer: Meaning): Meaning;
}

/** What a read finds, and what a `\set` changes. */
export function lookUp<Meaning, Element>(
  name: string,
  innermost: Frame<Meaning, Element> | undefined,
  meanings: Meanings<Meaning, Element>,
): Meaning {
  const elements: Element[] = [];
  let frame = innermost;
  for (; frame && !frame.names.has(name); frame = frame.outer) if (frame.spread) elements.push(frame.spread);
  const bound = frame ? (frame.names.get(name) as Meaning) : meanings.outermost(name);
  return elements.reduceRight((outer, element) => meanings.fieldOr(element, name, outer), bound);
}

const CERTAIN = { outermost: () => undefined, fieldOr: () => undefined };

/** In frames without elements: the meaning of a name that one of them binds. */
export const boundIn = <Meaning>(frame: Frame<Meaning> | undefined, name: string): Meaning | undefined =>
  lookUp<Meaning | undefined, never>(name, frame, CERTAIN);

/** Frames that only tell which names are bound. */
export type Bound = Frame<true> | undefined;

export const binding = (names: readonly string[], outer?: Bound): Bound => ({
  names: new Map(names.map((name) => [name, true])),
  outer,
});

/** The names that an iteration binds. `name` is the loop's variable, if it has one. */
export const loopNames = (name: string | undefined): string[] => (name ? ['forloop', name] : ['forloop']);

/** The fields of `forloop`, with what each holds. */
export const LOOP_FIELDS = {
  index: 'number',
  indexz: 'number',
  rindex: 'number',
  rindexz: 'number',
  first: 'boolean',
  last: 'boolean',
  length: 'number',
  element: 'element',
} as const;
