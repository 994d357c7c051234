// A file's symbols, folds and tokens.
import type { Span } from '../../diagnostics/source.js';
import type { Mark, Role } from '../../syntax/outline.js';
import { written } from '../../syntax/scanner.js';
import { isFrontMatter } from './front-matter.js';
import { Names } from './names.js';
import { usageLine } from './reference.js';
import type { View } from './snapshot.js';

export interface FileSymbol {
  readonly kind: 'macro' | 'variable';
  readonly name: Span;
  readonly whole: Span;
  readonly detail?: string;
  readonly children: FileSymbol[];
}

/** The macros, and inside them or beside them each name that is given a value. */
export function symbolsIn({ snapshot, source }: View): FileSymbol[] {
  const names = Names.of(snapshot);
  const top: FileSymbol[] = [];
  const open: FileSymbol[] = [];
  for (const mark of snapshot.marksOf(source)) {
    if (!mark.defines || mark.start === mark.end) continue;
    const { callee } = mark;
    const whole = names.scopeOf(callee) ?? mark;
    while (open.length > 0 && open[open.length - 1].whole.end < whole.end) open.pop();
    const kind = callee ? 'macro' : 'variable';
    const symbol: FileSymbol = { kind, name: mark, whole, detail: callee && usageLine(callee), children: [] };
    (open.at(-1)?.children ?? top).push(symbol);
    if (callee) open.push(symbol);
  }
  return top;
}

export interface Fold {
  /** From 0, and both hidden but the first. */
  readonly startLine: number;
  readonly endLine: number;
  readonly kind?: 'comment';
}

export function foldsIn({ snapshot, source }: View): Fold[] {
  const lineOf = (offset: number): number => source.positionOf(offset).line - 1;
  // The closing brace stays in sight, since `\else {` may follow it.
  const bodies = snapshot.outline.blocks
    .filter((block) => block.source === source)
    .map(({ start, end }) => ({ startLine: lineOf(start), endLine: lineOf(end) - 1 }));
  const comments = snapshot
    .marksOf(source)
    .filter(({ role }) => role === 'comment')
    .map(({ start, end }): Fold => ({ startLine: lineOf(start), endLine: lineOf(end - 1), kind: 'comment' }));
  return [...bodies, ...comments].filter(({ startLine, endLine }) => endLine > startLine);
}

export interface Token {
  readonly start: number;
  readonly end: number;
  readonly role: Role | 'parameter';
  readonly defines: boolean;
}

/** In order, and none overlaps another. */
export function tokensIn({ snapshot, source }: View): Token[] {
  const names = Names.of(snapshot);
  const macros = snapshot.outline.scopes.filter((scope) => scope.macro && scope.source === source);
  const parameters = new Set(macros.flatMap((scope) => scope.names.map(written)));
  const isParameter = (mark: Mark): boolean =>
    mark.role === 'variable' && parameters.has(written(mark)) && names.meaningsOf(mark)[0]?.kind === 'parameter';
  const tokens: Token[] = [];
  for (const mark of snapshot.marksOf(source)) {
    const { start, end, role, defines = false } = mark;
    if (start === end || start < (tokens.at(-1)?.end ?? 0) || isFrontMatter(mark)) continue;
    tokens.push({ start, end, role: isParameter(mark) ? 'parameter' : role, defines });
  }
  return tokens;
}
