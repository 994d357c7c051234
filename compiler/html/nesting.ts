import { isHtmlElement } from '../files/format.js';

/** The open elements that change how HTML is parsed, outermost first, each after a space. Others are not followed. */
export type Nesting = string | undefined;

const FOREIGN = ['svg', 'math'];
/** A link inside one of those. It is followed, because `</a>` otherwise closes a link around them, and them too. */
const LINK = 'a';
/** An `<svg>` or `<math>` that may have been closed, by the end of an element around it or a tag that a value names. */
const UNSURE = '?';
/** The elements of SVG and MathML that hold HTML. */
const HOLD_HTML: Record<string, readonly string[]> = {
  svg: ['foreignobject', 'desc', 'title'],
  math: ['mi', 'mo', 'mn', 'ms', 'mtext'],
};
const HOLDERS = Object.values(HOLD_HTML).flat();
/** At one of these a browser closes the `<svg>` or `<math>` that is open. */
const BREAKS_OUT =
  /^(b|big|blockquote|body|\/?br|center|code|d[dlt]|div|em|embed|h[1-6r]|head|i|img|li|listing|menu|meta|nobr|ol|\/?p|pre|ruby|s|small|span|strong|strike|su[bp]|table|tt|ul?|var)$/;
/** The first end tag of its name ends one of these, whatever stands before it. A script is one if its type is HTML. */
const RAW = ['noscript', 'iframe', 'xmp', 'noembed', 'noframes', 'script'];
const RAW_ENDS = new Map(RAW.map((name) => [name, new RegExp(`</${name}(?=[\\t\\n\\f\\r />])`, 'gi')]));
const CONDITIONAL = '--';
// The `>` is left to be read, as it is after the name in an end tag.
RAW_ENDS.set(CONDITIONAL, /--!?(?=>)/g);
/** Keeps the set of possible states small when a loop opens more than it closes. */
const DEEPEST = 6;

export const NESTING_ELEMENTS: readonly string[] = [...FOREIGN, ...RAW];

const innermost = (nesting: string): string => nesting.slice(nesting.lastIndexOf(' ') + 1);

const isForeignName = (name: string): boolean => name === LINK || FOREIGN.includes(name);

/** In SVG or MathML, a `<title>` or `<script>` is parsed like any other element. */
export const isForeign = (nesting: Nesting): boolean => nesting !== undefined && isForeignName(innermost(nesting));

export const isUnsure = (nesting: Nesting): boolean => nesting?.endsWith(UNSURE) === true;

/** Whether any tag may open or close an element that is followed. */
export const isNearForeign = (nesting: Nesting): boolean =>
  isForeign(nesting) || isUnsure(nesting) || (nesting !== undefined && HOLDERS.includes(innermost(nesting)));

/** The pattern of the end tag that is awaited, if the innermost element holds raw text. */
export const rawEndOf = (nesting: Nesting): RegExp | undefined =>
  nesting === undefined ? undefined : RAW_ENDS.get(innermost(nesting));

/** A conditional comment is HTML to Outlook, and raw text to every other reader. */
export const withConditional = (nesting: Nesting): Nesting =>
  rawEndOf(nesting) ? nesting : `${nesting ?? ''} ${CONDITIONAL}`;

export const isInConditional = (nesting: Nesting): boolean => nesting?.endsWith(CONDITIONAL) === true;

export function closed(nesting: Nesting, name: string = innermost(nesting ?? '')): Nesting {
  const start = `${nesting} `.lastIndexOf(` ${name} `);
  return start < 0 ? nesting : nesting?.slice(0, start) || undefined;
}

const opened = (nesting: Nesting, name: string): Nesting =>
  (nesting ?? '').split(' ').length <= DEEPEST ? `${nesting ?? ''} ${name}` : nesting;

function outsideForeign(start: Nesting): Nesting {
  let nesting = start;
  while (isForeign(nesting) || isUnsure(nesting)) nesting = closed(nesting);
  return nesting;
}

/** After a tag that may or may not be one of those that close an `<svg>`. */
export const withUnknownTag = (nesting: Nesting): Nesting =>
  isForeign(nesting) ? opened(outsideForeign(nesting), UNSURE) : nesting;

function afterEndTag(nesting: Nesting, name: string): Nesting {
  if (isUnsure(nesting) && FOREIGN.includes(name)) return closed(nesting);
  const after = closed(nesting, name);
  return after === nesting && isHtmlElement(name) && !/^(script|style|title)$/.test(name)
    ? withUnknownTag(nesting)
    : after;
}

function afterForeignTag(nesting: Nesting, name: string): Nesting {
  // Their attributes decide.
  if (name === 'font' || name === 'annotation-xml') return withUnknownTag(nesting);
  const root = nesting?.split(' ').findLast((open) => FOREIGN.includes(open)) ?? '';
  return isForeignName(name) || HOLD_HTML[root]?.includes(name) ? opened(nesting, name) : nesting;
}

/** `element` has a leading slash in an end tag. */
export function nestingAfter(nesting: Nesting, element: string, isSelfClosed: boolean): Nesting {
  if (rawEndOf(nesting)) return nesting;
  if (nesting && BREAKS_OUT.test(element)) return outsideForeign(nesting);
  // In the HTML that an SVG element holds, a link is HTML's.
  if (element === `/${LINK}` && !isForeign(nesting)) return nesting;
  if (element[0] === '/') return nesting && afterEndTag(nesting, element.slice(1));
  if (isForeign(nesting)) return isSelfClosed ? nesting : afterForeignTag(nesting, element);
  return RAW.includes(element) || (FOREIGN.includes(element) && !isSelfClosed) ? opened(nesting, element) : nesting;
}
