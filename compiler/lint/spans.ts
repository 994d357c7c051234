import { DOTTED_NAME, matchesWhole } from '../commands/names.js';
import { CORE } from '../commands/table.js';
import type { Span } from '../diagnostics/source.js';
import { written } from '../syntax/scanner.js';
import type { Call, Invoke, Literal, Syntax } from '../syntax/tree.js';
import { childrenOf } from '../syntax/walk.js';

// What the source tells of a node, beyond the tree.

const LONGEST_QUOTED = 60;

export const isClassic = ({ source }: Span): boolean => source.edition === 'classic';

export const spanOf = ({ source }: Span, start: number, end: number): Span => ({ source, start, end });

/** For a message: on one line, and not too long. */
export function quoted(span: Span): string {
  const text = written(spanOf(span, span.start, Math.min(span.end, span.start + LONGEST_QUOTED))).replace(/\s+/g, ' ');
  return span.end - span.start > LONGEST_QUOTED ? `${text}…` : text;
}

/** What a sticky pattern matches right after a span. */
export function matchAfter({ source, end }: Span, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = end;
  return pattern.exec(source.text);
}

export const textBefore = ({ source, start }: Span, length: number): string =>
  source.text.slice(Math.max(0, start - length), start);

/** The text of an argument that has no quotes. */
export const bareWord = (node: Syntax | undefined): string | undefined =>
  node?.kind === 'literal' && node.isBare ? (node.value as string) : undefined;

export const isBareName = (node: Syntax | undefined): node is Literal & { value: string } =>
  matchesWhole(DOTTED_NAME, bareWord(node) ?? '');

/** What must stand before a word to make it a variable in a classic file. */
export const variablePrefix = (word: string): string => (CORE.has(word) ? '\\var ' : '\\');

/** The argument that stands before the call's name. A literal there is the default of an option. */
export const pipedInto = ({ args, source, start }: Call | Invoke): Syntax | undefined =>
  args.find((argument) => argument.start < start && argument.source === source && argument.kind !== 'literal');

/** The node with which a statement begins in the source. */
function firstPiece(node: Syntax): Syntax {
  const piped = (node.kind === 'call' || node.kind === 'invoke') && pipedInto(node);
  return piped ? firstPiece(piped) : node;
}

/** The node with which it ends. A collection ends with a brace that belongs to no node. */
export function lastPiece(node: Syntax): Syntax {
  if (node.kind === 'group' || node.kind === 'sequence' || node.kind === 'object') return node;
  let last: Syntax | undefined;
  for (const child of childrenOf(node)) {
    if (child?.source === node.source && child.start >= node.start && child.end >= (last ?? node).end) last = child;
  }
  return last ? lastPiece(last) : node;
}

/** All of a statement, or as far as its last collection's name. */
export const extentOf = (node: Syntax): Span => spanOf(node, firstPiece(node).start, lastPiece(node).end);
