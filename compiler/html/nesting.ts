/**
 * The open elements that change how HTML is parsed, outermost first, each after a space. Others are not followed, so
 * an `<svg>` or `<math>` is taken to last until its end tag.
 */
export type Nesting = string | undefined;

const FOREIGN = ['svg', 'math'];
/** The first end tag of its name ends one of these, whatever stands before it. A script is one if its type is HTML. */
const RAW = ['noscript', 'iframe', 'xmp', 'noembed', 'noframes', 'script'];
const RAW_ENDS = new Map(RAW.map((name) => [name, new RegExp(`</${name}(?=[\\t\\n\\f\\r />])`, 'gi')]));
const CONDITIONAL = '--';
// The `>` is left to be read, as it is after the name in an end tag.
RAW_ENDS.set(CONDITIONAL, /--!?(?=>)/g);
/** Keeps the set of possible states small when a loop opens more than it closes. */
const DEEPEST = 4;

export const NESTING_ELEMENTS: readonly string[] = [...FOREIGN, 'foreignobject', ...RAW];

const innermost = (nesting: string): string => nesting.slice(nesting.lastIndexOf(' ') + 1);

/** In SVG or MathML, a `<title>` or `<script>` is parsed like any other element. */
export const isForeign = (nesting: Nesting): boolean => nesting !== undefined && FOREIGN.includes(innermost(nesting));

/** The pattern of the end tag that is awaited, if the innermost element holds raw text. */
export const rawEndOf = (nesting: Nesting): RegExp | undefined =>
  nesting === undefined ? undefined : RAW_ENDS.get(innermost(nesting));

/** A conditional comment is HTML to Outlook, and raw text to every other reader. */
export const withConditional = (nesting: Nesting): Nesting =>
  rawEndOf(nesting) ? nesting : `${nesting ?? ''} ${CONDITIONAL}`;

export const isInConditional = (nesting: Nesting): boolean => nesting?.endsWith(CONDITIONAL) === true;

export function closed(nesting: Nesting, name: string = innermost(nesting ?? '')): Nesting {
  const start = nesting?.lastIndexOf(` ${name}`) ?? -1;
  return start < 0 ? nesting : nesting?.slice(0, start) || undefined;
}

/** `element` has a leading slash in an end tag. */
export function nestingAfter(nesting: Nesting, element: string, isSelfClosed: boolean): Nesting {
  const name = element.replace('/', '');
  if (!NESTING_ELEMENTS.includes(name) || rawEndOf(nesting)) return nesting;
  if (name !== element) return closed(nesting, name);
  const opens = RAW.includes(name)
    ? !isForeign(nesting)
    : !isSelfClosed && (FOREIGN.includes(name) || isForeign(nesting));
  return opens && (nesting ?? '').split(' ').length <= DEEPEST ? `${nesting ?? ''} ${name}` : nesting;
}
